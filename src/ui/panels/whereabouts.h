/* Shows where the run is: as a marker and shading in the editor, and as a disassembly when the
 * code there has no source line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"
#include "ui/editor/editor.h"

#define B32_TYPE_WHEREABOUTS (b32_whereabouts_get_type ())
G_DECLARE_FINAL_TYPE (B32Whereabouts, b32_whereabouts, B32, WHEREABOUTS, GtkBox)

/* The widget is the disassembly, and hides itself while that is not needed. */
GtkWidget *b32_whereabouts_new (B32Debugger *debugger, B32Editor *editor);
