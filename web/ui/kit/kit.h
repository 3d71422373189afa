// All that a view needs to draw itself.
#pragma once

#include "web/platform/platform.h"
#include "web/ui/kit/beads.h"
#include "web/ui/kit/charts.h"
#include "web/ui/kit/controls.h"
#include "web/ui/kit/explanation.h"
#include "web/ui/kit/layout.h"
#include "web/ui/kit/shapes.h"
#include "web/ui/kit/step_player.h"
#include "web/ui/kit/table.h"
#include "web/ui/kit/text.h"
#include "web/ui/kit/theme.h"
