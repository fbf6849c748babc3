/* Everything that a window asks and tells its user about files: saving, exporting, opening,
 * closing, and changes on disk.
 *
 * Signals:
 *   "notice" (const char *): something to say in passing.
 *   "open" (GFile *): the user has chosen a file to open.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/document/document.h"

#define B32_TYPE_FILE_ACTIONS (b32_file_actions_get_type ())
G_DECLARE_FINAL_TYPE (B32FileActions, b32_file_actions, B32, FILE_ACTIONS, GObject)

/* Adds the actions save, save-as and export to @window, a GActionMap, which owns the result. */
B32FileActions *b32_file_actions_new (GtkWindow *window, B32Document *document);

/* Asks about unsaved text. The result is TRUE if the window may close. */
void b32_file_actions_confirm_close (B32FileActions *self, GAsyncReadyCallback callback,
                                     gpointer user_data);
gboolean b32_file_actions_confirm_close_finish (B32FileActions *self, GAsyncResult *result);

void b32_file_actions_choose_file (B32FileActions *self);
