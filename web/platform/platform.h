// All that views need from the platform.
#pragma once

#include <imgui.h>

#include "web/js/values.h"
#include "web/platform/app.h"
#include "web/platform/focus.h"
#include "web/platform/fonts.h"
#include "web/platform/gestures.h"
#include "web/platform/i18n.h"
#include "web/platform/job.h"
#include "web/platform/probe.h"
#include "web/platform/text_field.h"
#include "web/platform/transfer.h"
