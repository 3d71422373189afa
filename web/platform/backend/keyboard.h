// Keys that are pressed outside text fields. Each is down for one frame; a held key repeats as the system says.
#pragma once

namespace beadcode::platform {

void map_keys();

}  // namespace beadcode::platform
