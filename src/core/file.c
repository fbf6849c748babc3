/* Reads users' files.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/file.h"

#include <errno.h>
#include <glib/gi18n.h>

#include "core/error.h"

#define CHUNK_SIZE ((gsize) 64 * 1024)

static void
refuse_size (const char *name, GError **error)
{
  g_set_error (error, B32_ERROR, B32_ERROR_TOO_LARGE,
               _ ("“%s” is too large: a program may have at most %u MiB"), name,
               (guint) (B32_MAX_FILE_SIZE / 1024 / 1024));
}

/* GIO's own messages repeat the path, and differ with the call that failed. */
static void
report_unreadable (const char *name, const GError *cause, GError **error)
{
  const char *reason = cause->message;

  if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    reason = g_strerror (ENOENT);
  else if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
    reason = g_strerror (EACCES);

  g_set_error (error, cause->domain, cause->code, _ ("cannot read “%s”: %s"), name, reason);
}

GBytes *
b32_stream_read (GInputStream *stream, const char *name, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  g_autofree guint8 *chunk = g_malloc (CHUNK_SIZE);
  g_autoptr (GError) cause = NULL;
  gssize n_read;

  while ((n_read = g_input_stream_read (stream, chunk, CHUNK_SIZE, NULL, &cause)) > 0)
    {
      if (contents->len + (gsize) n_read > B32_MAX_FILE_SIZE)
        {
          refuse_size (name, error);
          return NULL;
        }
      g_byte_array_append (contents, chunk, (guint) n_read);
    }

  if (n_read < 0)
    {
      report_unreadable (name, cause, error);
      return NULL;
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

static gboolean
check_kind (GFileInfo *info, const char *name, GError **error)
{
  if (g_file_info_get_file_type (info) == G_FILE_TYPE_DIRECTORY)
    g_set_error (error, B32_ERROR, B32_ERROR_NOT_A_PROGRAM,
                 _ ("“%s” is a directory, not a program"), name);
  else if (g_file_info_get_file_type (info) == G_FILE_TYPE_SPECIAL)
    g_set_error (error, B32_ERROR, B32_ERROR_NOT_A_PROGRAM,
                 _ ("“%s” is a device or a pipe, not a program"), name);
  else if ((guint64) g_file_info_get_size (info) > B32_MAX_FILE_SIZE)
    refuse_size (name, error);
  else
    return TRUE;

  return FALSE;
}

GBytes *
b32_file_read (GFile *file, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GFileInputStream) stream = NULL;
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_STANDARD_TYPE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, &cause);

  if (info != NULL && !check_kind (info, name, error))
    return NULL;
  if (info != NULL)
    stream = g_file_read (file, NULL, &cause);
  if (stream != NULL)
    return b32_stream_read (G_INPUT_STREAM (stream), name, error);

  report_unreadable (name, cause, error);
  return NULL;
}
