/* The status, step count and problem count, and the machine's settings. It needs the editor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_STATUS_BAR (b32_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (B32StatusBar, b32_status_bar, B32, STATUS_BAR, B32Panel)
