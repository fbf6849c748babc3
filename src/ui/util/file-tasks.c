/* File work that runs off the main thread.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/file-tasks.h"

#include "core/file.h"

char *
b32_file_get_title (GFile *file)
{
  g_autofree char *name = NULL;

  g_return_val_if_fail (G_IS_FILE (file), NULL);

  name = g_file_get_basename (file);
  return g_filename_display_name (name != NULL ? name : "");
}

void
b32_task_run_holding_application (GTask *task, GTaskThreadFunc func)
{
  GApplication *application = g_application_get_default ();

  g_return_if_fail (G_IS_TASK (task));

  g_application_hold (application);
  g_signal_connect_swapped (task, "notify::completed", G_CALLBACK (g_application_release),
                            application);
  g_task_run_in_thread (task, func);
}

static void
write_in_thread (GTask *task, gpointer file, gpointer bytes, GCancellable *cancellable)
{
  GError *error = NULL;

  if (b32_file_write (file, bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

void
b32_file_write_async (GFile *file, GBytes *bytes, GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;

  g_return_if_fail (G_IS_FILE (file));
  g_return_if_fail (bytes != NULL);

  task = g_task_new (file, NULL, callback, user_data);
  g_task_set_task_data (task, g_bytes_ref (bytes), (GDestroyNotify) g_bytes_unref);
  b32_task_run_holding_application (task, write_in_thread);
}

gboolean
b32_file_write_finish (GFile *file, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, file), FALSE);

  return g_task_propagate_boolean (G_TASK (result), error);
}

static void
query_exists_in_thread (GTask *task, gpointer file, gpointer data, GCancellable *cancellable)
{
  g_task_return_boolean (task, g_file_query_exists (file, cancellable));
}

static gboolean
cancel (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_REMOVE;
}

void
b32_file_query_exists_async (GFile *file, guint timeout_ms, GAsyncReadyCallback callback,
                             gpointer user_data)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GTask) task = NULL;

  g_return_if_fail (G_IS_FILE (file));

  if (timeout_ms > 0)
    g_timeout_add_full (G_PRIORITY_DEFAULT, timeout_ms, cancel, g_object_ref (cancellable),
                        g_object_unref);

  /* GIO's own async query would wait for a system call that is stuck. */
  task = g_task_new (file, cancellable, callback, user_data);
  g_task_set_return_on_cancel (task, TRUE);
  g_task_run_in_thread (task, query_exists_in_thread);
}

gboolean
b32_file_query_exists_finish (GFile *file, GAsyncResult *result)
{
  g_return_val_if_fail (g_task_is_valid (result, file), FALSE);

  return g_task_propagate_boolean (G_TASK (result), NULL);
}
