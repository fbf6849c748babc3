/* Lets the user choose a file, without touching the disk from the main thread.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* Each starts in the folder of @near, which may be NULL. @filters holds GtkFileFilters, and the
 * first is active. */
void b32_choose_file_to_open_async (GtkWindow *parent, const char *title, GFile *near,
                                    GListModel *filters, GAsyncReadyCallback callback,
                                    gpointer user_data);
/* Proposes @name. A name typed without an extension gets @extension, which includes its dot. */
void b32_choose_file_to_save_async (GtkWindow *parent, const char *title, GFile *near,
                                    const char *name, const char *extension,
                                    GAsyncReadyCallback callback, gpointer user_data);
/* NULL if the user cancelled, or @parent has another question open. */
GFile *b32_choose_file_finish (GAsyncResult *result);
