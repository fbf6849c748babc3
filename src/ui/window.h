/* One window, holding one program.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#include "ui/debugger/debugger.h"
#include "ui/editor/editor.h"

#define B32_TYPE_WINDOW (b32_window_get_type ())
G_DECLARE_FINAL_TYPE (B32Window, b32_window, B32, WINDOW, AdwApplicationWindow)

B32Window *b32_window_new (GtkApplication *application, B32Document *document);

B32Document *b32_window_get_document (B32Window *self);
B32Debugger *b32_window_get_debugger (B32Window *self);
B32Editor *b32_window_get_editor (B32Window *self);
