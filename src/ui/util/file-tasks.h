/* File work that runs off the main thread, since any folder may be a stalled network share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

/* The file's name, fit to be shown. This does no I/O. */
char *b32_file_get_title (GFile *file);

/* Like g_task_run_in_thread(), but the application does not end before the task has. */
void b32_task_run_holding_application (GTask *task, GTaskThreadFunc func);

/* b32_file_write() on another thread. */
void b32_file_write_async (GFile *file, GBytes *bytes, GAsyncReadyCallback callback,
                           gpointer user_data);
gboolean b32_file_write_finish (GFile *file, GAsyncResult *result, GError **error);

/* With a @timeout_ms other than 0, a file that does not answer in time counts as missing. */
void b32_file_query_exists_async (GFile *file, guint timeout_ms, GAsyncReadyCallback callback,
                                  gpointer user_data);
gboolean b32_file_query_exists_finish (GFile *file, GAsyncResult *result);
