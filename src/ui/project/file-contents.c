/* Reads a user's file and works out what it holds.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/file-contents.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "core/file.h"
#include "ui/util/file-tasks.h"

B32FileContents *
b32_file_contents_ref (B32FileContents *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return g_atomic_rc_box_acquire (self);
}

static void
clear_contents (gpointer data)
{
  B32FileContents *self = data;

  g_object_unref (self->file);
  g_free (self->checksum);
  g_free (self->filesystem);
  g_clear_pointer (&self->loaded, b32_loaded_free);
  g_clear_error (&self->error);
}

void
b32_file_contents_unref (B32FileContents *self)
{
  g_return_if_fail (self != NULL);

  g_atomic_rc_box_release_full (self, clear_contents);
}

char *
b32_file_query_attribute (GFile *file, const char *attribute)
{
  g_autoptr (GFileInfo) info = NULL;

  g_return_val_if_fail (G_IS_FILE (file), NULL);

  info = g_file_query_info (file, attribute, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  return info != NULL ? g_file_info_get_attribute_as_string (info, attribute) : NULL;
}

static B32FileContents *
contents_new (GFile *file, GBytes *bytes)
{
  B32FileContents *self = g_atomic_rc_box_new0 (B32FileContents);

  self->file = g_object_ref (file);
  self->checksum = bytes != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes) : NULL;
  self->filesystem = b32_file_query_attribute (file, G_FILE_ATTRIBUTE_ID_FILESYSTEM);
  return self;
}

static gboolean
check_line_lengths (const char *text, const char *name, GError **error)
{
  guint line = 1;
  guint length = 0;

  for (; *text != '\0' && length <= B32_MAX_LINE_LENGTH; text = g_utf8_next_char (text))
    {
      line += *text == '\n';
      length = *text == '\n' ? 0 : length + 1;
    }

  if (length <= B32_MAX_LINE_LENGTH)
    return TRUE;

  g_set_error (error, B32_ERROR, B32_ERROR_TOO_LARGE,
               /* Translators: a line number, a file name, and a number in the thousands. */
               _ ("Line %u of “%s” is too long to edit. A line can have at most %d characters."),
               line, name, B32_MAX_LINE_LENGTH);
  return FALSE;
}

B32FileContents *
b32_file_contents_read (GFile *file, const B32Machine *machine, const B32Options *options,
                        GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *name = NULL;
  B32FileContents *self;

  g_return_val_if_fail (G_IS_FILE (file), NULL);

  bytes = b32_file_read (file, &cause);
  if (bytes == NULL && cause->domain != B32_ERROR)
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return NULL;
    }

  self = contents_new (file, bytes);
  name = b32_file_get_title (file);
  if (bytes != NULL)
    self->loaded = b32_load (bytes, name, machine, options, &cause);
  if (self->loaded != NULL && !check_line_lengths (self->loaded->text, name, &cause))
    g_clear_pointer (&self->loaded, b32_loaded_free);
  self->error = g_steal_pointer (&cause);

  return self;
}

B32FileContents *
b32_file_contents_new_written (GFile *file, GBytes *bytes, const char *text,
                               const B32TextFormat *format)
{
  B32FileContents *self;

  g_return_val_if_fail (G_IS_FILE (file), NULL);

  self = contents_new (file, bytes);
  self->loaded = g_new0 (B32Loaded, 1);
  self->loaded->text = g_strdup (text);
  self->loaded->format = *format;
  return self;
}

static void
load_in_thread (GTask *task, gpointer file, gpointer data, GCancellable *cancellable)
{
  GError *error = NULL;
  g_autoptr (B32FileContents) self =
      b32_file_contents_read (file, NULL, &(B32Options){ 0 }, &error);

  if (self == NULL)
    g_task_return_error (task, error);
  else if (self->error != NULL)
    g_task_return_error (task, g_error_copy (self->error));
  else
    g_task_return_pointer (task, g_steal_pointer (&self), (GDestroyNotify) b32_file_contents_unref);
}

void
b32_file_contents_load_async (GFile *file, GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;

  g_return_if_fail (G_IS_FILE (file));

  task = g_task_new (file, NULL, callback, user_data);
  g_task_run_in_thread (task, load_in_thread);
}

B32FileContents *
b32_file_contents_load_finish (GFile *file, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, file), NULL);

  return g_task_propagate_pointer (G_TASK (result), error);
}
