/* The steps of writing a file that GVfs serves, through GIO. Such a file also has a FUSE path, but
 * there close() and fsync() report no errors.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <errno.h>

#include "core/file-write.h"

/* Each backend has only some of these. */
#define METADATA "unix::mode,unix::uid,unix::gid,unix::nlink,owner::user,owner::group"

static gboolean
remote_check (GFile *target, gboolean *exists, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (GFileInfo) info =
      g_file_query_info (target, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE "," G_FILE_ATTRIBUTE_UNIX_MODE,
                         G_FILE_QUERY_INFO_NONE, NULL, &cause);

  *exists = info != NULL;
  if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    return TRUE;
  if (info == NULL)
    {
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }

  if ((g_file_info_has_attribute (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE) &&
       !g_file_info_get_attribute_boolean (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE)) ||
      (g_file_info_has_attribute (info, G_FILE_ATTRIBUTE_UNIX_MODE) &&
       (g_file_info_get_attribute_uint32 (info, G_FILE_ATTRIBUTE_UNIX_MODE) & 0222) == 0))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED, g_strerror (EACCES));
      return FALSE;
    }

  return TRUE;
}

/* Takes @stream, which is NULL if opening it has failed. */
static gboolean
write_and_close (GFileOutputStream *stream, GBytes *bytes, GError **error)
{
  g_autoptr (GOutputStream) output = G_OUTPUT_STREAM (stream);
  gsize size;
  gconstpointer data = g_bytes_get_data (bytes, &size);

  return output != NULL &&
         (size == 0 || g_output_stream_write_all (output, data, size, NULL, NULL, error)) &&
         g_output_stream_close (output, NULL, error);
}

static gboolean
remote_create (GFile *copy, GBytes *bytes, gboolean is_private, GError **error)
{
  return write_and_close (
      g_file_create (copy, is_private ? G_FILE_CREATE_PRIVATE : G_FILE_CREATE_NONE, NULL, error),
      bytes, error);
}

static gboolean
remote_copy_metadata (GFile *target, GFile *copy)
{
  g_autoptr (GFileInfo) old =
      g_file_query_info (target, METADATA, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  g_autoptr (GFileInfo) new = NULL;
  g_auto (GStrv) attributes = g_strsplit (METADATA, ",", -1);

  if (old != NULL && g_file_info_has_attribute (old, G_FILE_ATTRIBUTE_UNIX_MODE))
    g_file_set_attribute_uint32 (copy, G_FILE_ATTRIBUTE_UNIX_MODE,
                                 g_file_info_get_attribute_uint32 (old, G_FILE_ATTRIBUTE_UNIX_MODE),
                                 G_FILE_QUERY_INFO_NONE, NULL, NULL);
  new = g_file_query_info (copy, METADATA, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  if (old == NULL || new == NULL)
    return FALSE;

  for (char **attribute = attributes; *attribute != NULL; attribute++)
    {
      g_autofree char *wanted = g_file_info_get_attribute_as_string (old, *attribute);
      g_autofree char *found = g_file_info_get_attribute_as_string (new, *attribute);

      if (g_strcmp0 (wanted, found) != 0)
        return FALSE;
    }

  return TRUE;
}

/* GIO's fallback would copy over the target, unverified. */
static gboolean
remote_rename (GFile *copy, GFile *target, GError **error)
{
  return g_file_move (copy, target, G_FILE_COPY_OVERWRITE | G_FILE_COPY_NO_FALLBACK_FOR_MOVE, NULL,
                      NULL, NULL, error);
}

static gboolean
remote_overwrite (GFile *target, GBytes *bytes, GError **error)
{
  return write_and_close (g_file_replace (target, NULL, FALSE, G_FILE_CREATE_NONE, NULL, error),
                          bytes, error);
}

const B32FileWriter b32_remote_file_writer = {
  remote_check, remote_create, remote_copy_metadata, remote_rename, remote_overwrite,
};
