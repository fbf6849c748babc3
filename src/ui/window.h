/* One window, holding one program.
 *
 * Properties, read-only: "project" (B32Project), "debugger" (B32Debugger).
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#include "ui/debugger/debugger.h"
#include "ui/editor/editor.h"

#define B32_TYPE_WINDOW (b32_window_get_type ())
G_DECLARE_FINAL_TYPE (B32Window, b32_window, B32, WINDOW, AdwApplicationWindow)

B32Window *b32_window_new (GtkApplication *application, B32Project *project);

B32Project *b32_window_get_project (B32Window *self);
B32Debugger *b32_window_get_debugger (B32Window *self);
B32Editor *b32_window_get_editor (B32Window *self);
