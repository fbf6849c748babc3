/* Writes users' files so that no failure loses both the old contents and the new.
 *
 * GIO's replace writes in place whenever it cannot use a file beside the old one, and
 * g_file_set_contents() drops the metadata, so neither will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/file-write.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdlib.h>

#include "core/file.h"

#define MAX_LINK_DEPTH 40

static GFile *
follow_links (GFile *file)
{
  g_autoptr (GFile) target = g_object_ref (file);

  for (guint depth = 0; depth < MAX_LINK_DEPTH; depth++)
    {
      g_autoptr (GFileInfo) info =
          g_file_query_info (target, G_FILE_ATTRIBUTE_STANDARD_SYMLINK_TARGET,
                             G_FILE_QUERY_INFO_NOFOLLOW_SYMLINKS, NULL, NULL);
      const char *link = info != NULL ? g_file_info_get_attribute_byte_string (
                                            info, G_FILE_ATTRIBUTE_STANDARD_SYMLINK_TARGET)
                                      : NULL;
      g_autoptr (GFile) folder = link != NULL ? g_file_get_parent (target) : NULL;
      g_autofree char *real_folder = NULL;

      if (folder == NULL)
        break;

      /* GIO resolves ".." by name, which is wrong if the folder is itself a link. */
      real_folder = g_file_is_native (folder) ? realpath (g_file_peek_path (folder), NULL) : NULL;
      if (real_folder != NULL)
        {
          g_object_unref (folder);
          folder = g_file_new_for_path (real_folder);
        }
      g_object_unref (target);
      target = g_file_resolve_relative_path (folder, link);
    }

  return g_steal_pointer (&target);
}

static GFile *
name_copy (GFile *folder)
{
  g_autofree char *name = g_strdup_printf (".b32-%08x", g_random_int ());

  return g_file_get_child (folder, name);
}

static gboolean
holds (GFile *file, GBytes *bytes)
{
  g_autoptr (GBytes) found = g_file_load_bytes (file, NULL, NULL, NULL);

  return found != NULL && g_bytes_equal (found, bytes);
}

/* A network file system may report success for bytes that the server dropped. */
static gboolean
verify (GFile *file, GBytes *bytes, GError **error)
{
  if (holds (file, bytes))
    return TRUE;

  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED,
                       _ ("The data did not arrive whole. The disk may be full."));
  return FALSE;
}

/* Puts the verified @copy, or its bytes, in the place of the existing @target. */
static gboolean
replace (const B32FileWriter *writer, GFile *target, GFile *copy, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) old = b32_file_read (target, NULL);
  g_autoptr (GError) cause = NULL;
  g_autofree char *name = NULL;

  if (writer->copy_metadata (target, copy) && writer->rename (copy, target, NULL))
    return TRUE;

  /* Only writing in place keeps hard links or another user's ownership, and some servers refuse to
   * rename. */
  if (writer->overwrite (target, bytes, &cause) && verify (target, bytes, &cause))
    {
      g_file_delete (copy, NULL, NULL);
      return TRUE;
    }

  if (old != NULL &&
      (holds (target, old) || (writer->overwrite (target, old, NULL) && holds (target, old))))
    {
      g_file_delete (copy, NULL, NULL);
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }

  name = g_file_get_parse_name (copy);
  /* Translators: the first %s is why a file could not be written. */
  g_set_error (error, cause->domain, cause->code,
               _ ("%s\nThe file may be damaged. Its new contents are safe in “%s”."),
               cause->message, name);
  return FALSE;
}

static gboolean
write_file (GFile *file, GBytes *bytes, GError **error)
{
  const B32FileWriter *writer =
      g_file_is_native (file) ? &b32_local_file_writer : &b32_remote_file_writer;
  GFileType type = g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL);
  g_autoptr (GFile) target = follow_links (file);
  g_autoptr (GFile) folder = g_file_get_parent (target);
  g_autoptr (GFile) copy = NULL;
  gboolean exists = FALSE;

  if (type == G_FILE_TYPE_DIRECTORY || folder == NULL)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY, g_strerror (EISDIR));
      return FALSE;
    }
  if (type == G_FILE_TYPE_SPECIAL && g_file_is_native (file))
    return b32_write_to_device (file, bytes, error);
  if (!writer->check (target, &exists, error))
    return FALSE;

  copy = name_copy (folder);
  if (writer->create (copy, bytes, exists, error) && verify (copy, bytes, error))
    {
      if (exists)
        return replace (writer, target, copy, bytes, error);
      if (writer->rename (copy, target, NULL))
        return TRUE;

      /* The server refuses to rename, and there is no old file to protect. */
      g_file_delete (copy, NULL, NULL);
      return writer->create (target, bytes, FALSE, error) && verify (target, bytes, error);
    }

  g_file_delete (copy, NULL, NULL);
  return FALSE;
}

gboolean
b32_file_write (GFile *file, GBytes *bytes, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *name = NULL;

  g_return_val_if_fail (G_IS_FILE (file), FALSE);
  g_return_val_if_fail (bytes != NULL, FALSE);

  if (write_file (file, bytes, &cause))
    return TRUE;

  name = g_file_get_parse_name (file);
  g_set_error (error, cause->domain, cause->code, _ ("cannot write “%s”: %s"), name,
               cause->message);
  return FALSE;
}
