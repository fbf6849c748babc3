/* Shows where the run is: as a marker and shading in the editor, which it needs, and as a
 * disassembly when the code there has no source line. The widget is that disassembly, and hides
 * itself.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_EXECUTION_INDICATOR (b32_execution_indicator_get_type ())
G_DECLARE_FINAL_TYPE (B32ExecutionIndicator, b32_execution_indicator, B32, EXECUTION_INDICATOR,
                      B32Panel)
