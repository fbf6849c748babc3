/* Everything that a window asks and tells its user about files: opening, saving, exporting,
 * closing, and changes on disk.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#include "ui/project/project.h"

#define B32_TYPE_FILE_ACTIONS (b32_file_actions_get_type ())
G_DECLARE_FINAL_TYPE (B32FileActions, b32_file_actions, B32, FILE_ACTIONS, GObject)

/* Adds the actions open, save, save-as and export to @window, and makes it ask about unsaved text
 * before it closes. The window owns the result, and drops it when it is unrealized. */
B32FileActions *b32_file_actions_new (GtkApplicationWindow *window, B32Project *project);
