// Beside the verdict: downloads the certificate, or stops the search for it.
#pragma once

namespace beadcode::ui {

// As high as a badge.
void proof_button();
float proof_button_width();

// Why there is no certificate, or that it proves less than the total; mostly nothing.
void proof_remark();

}  // namespace beadcode::ui
