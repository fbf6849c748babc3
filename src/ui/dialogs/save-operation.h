/* Save and Save As, with the questions that may come up on the way.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#include "ui/project/file-saver.h"

/* With @chooses_file, or if the text has no source file yet, asks for a name first. The result is
 * TRUE if the text has been saved; if not, the user has been told why or has cancelled. */
void b32_save_async (GtkWindow *window, B32FileSaver *saver, gboolean chooses_file,
                     GAsyncReadyCallback callback, gpointer user_data);
gboolean b32_save_finish (GAsyncResult *result);
