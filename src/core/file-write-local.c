/* The steps of writing a local file, with POSIX calls, since GIO cannot copy ACLs or ownership.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "core/file-write.h"

/* Linux's limit on one attribute's value, and on the list of names. */
#define MAX_XATTR_SIZE ((gsize) 64 * 1024)
#define PERMISSION_BITS 07777

static gboolean
fail (int code, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (code), g_strerror (code));
  return FALSE;
}

/* Writes bytes @start to @end of @bytes at the descriptor's position. Returns 0 or an errno. */
static int
write_range (int fd, GBytes *bytes, gsize start, gsize end)
{
  const guint8 *data = g_bytes_get_data (bytes, NULL);

  while (start < end)
    {
      gssize n_written = write (fd, data + start, end - start);

      if (n_written < 0 && errno != EINTR)
        return errno;
      start += (gsize) MAX (n_written, 0);
    }

  return 0;
}

/* Devices and some file systems have no fsync. Returns 0 or an errno. */
static int
sync_file (int fd)
{
  return g_fsync (fd) == 0 || errno == EINVAL || errno == ENOTSUP || errno == EROFS ? 0 : errno;
}

static gboolean
finish (int fd, int failure, GError **error)
{
  if (failure == 0)
    failure = sync_file (fd);
  if (close (fd) != 0 && failure == 0)
    failure = errno;

  return failure == 0 || fail (failure, error);
}

static gboolean
write_whole (GFile *file, int flags, int mode, GBytes *bytes, GError **error)
{
  int fd = g_open (g_file_peek_path (file), O_WRONLY | O_CLOEXEC | flags, mode);

  if (fd < 0)
    return fail (errno, error);
  return finish (fd, write_range (fd, bytes, 0, g_bytes_get_size (bytes)), error);
}

gboolean
b32_write_to_device (GFile *device, GBytes *bytes, GError **error)
{
  return write_whole (device, 0, 0, bytes, error);
}

static gboolean
local_check (GFile *target, gboolean *exists, GError **error)
{
  const char *path = g_file_peek_path (target);
  GStatBuf info;

  *exists = g_stat (path, &info) == 0;
  if (!*exists)
    return errno == ENOENT || fail (errno, error);
  if (g_access (path, W_OK) != 0)
    return fail (errno, error);

  /* The bits count even for root, whom access() lets through. */
  return (info.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) != 0 || fail (EACCES, error);
}

static gboolean
local_create (GFile *copy, GBytes *bytes, gboolean is_private, GError **error)
{
  return write_whole (copy, O_CREAT | O_EXCL, is_private ? 0600 : 0666, bytes, error);
}

/* Makes the attribute @name of @to what it is on @from, where it may be missing. */
static gboolean
copy_xattr (const char *from, const char *to, const char *name)
{
  g_autofree char *wanted = g_malloc (MAX_XATTR_SIZE);
  g_autofree char *found = g_malloc (MAX_XATTR_SIZE);
  gssize size = getxattr (from, name, wanted, MAX_XATTR_SIZE);

  if (size < 0)
    return errno == ENODATA && removexattr (to, name) == 0;
  if (getxattr (to, name, found, MAX_XATTR_SIZE) == size &&
      memcmp (found, wanted, (gsize) size) == 0)
    return TRUE;
  return setxattr (to, name, wanted, (gsize) size, 0) == 0;
}

/* Copies each attribute that @listed has. */
static gboolean
copy_xattrs (const char *from, const char *to, const char *listed)
{
  g_autofree char *names = g_malloc (MAX_XATTR_SIZE);
  gssize size = listxattr (listed, names, MAX_XATTR_SIZE);

  if (size < 0)
    return errno == ENOTSUP;

  for (const char *name = names; name < names + size; name += strlen (name) + 1)
    if (!copy_xattr (from, to, name))
      return FALSE;
  return TRUE;
}

/* An ACL is an extended attribute. The copy may have inherited one that the old file lacks. */
static gboolean
local_copy_metadata (GFile *target, GFile *copy)
{
  const char *from = g_file_peek_path (target);
  const char *to = g_file_peek_path (copy);
  GStatBuf old;
  GStatBuf new;

  if (g_stat (from, &old) != 0 || old.st_nlink > 1 || g_stat (to, &new) != 0)
    return FALSE;
  if ((old.st_uid != new.st_uid || old.st_gid != new.st_gid) &&
      chown (to, old.st_uid, old.st_gid) != 0)
    return FALSE;
  if (!copy_xattrs (from, to, from) || !copy_xattrs (from, to, to))
    return FALSE;

  /* File systems without permissions refuse this, but give every file the same ones. */
  g_chmod (to, (int) (old.st_mode & PERMISSION_BITS));
  return g_stat (to, &new) == 0 &&
         new.st_mode == old.st_mode &&new.st_uid == old.st_uid &&new.st_gid == old.st_gid;
}

static gboolean
local_rename (GFile *copy, GFile *target, GError **error)
{
  return g_rename (g_file_peek_path (copy), g_file_peek_path (target)) == 0 || fail (errno, error);
}

static int
write_range_at (int fd, GBytes *bytes, gsize start, gsize end)
{
  return lseek (fd, (off_t) start, SEEK_SET) < 0 ? errno : write_range (fd, bytes, start, end);
}

/* The part that makes the file longer goes first, so that a full disk shows before any old byte
 * has been written over. */
static gboolean
local_overwrite (GFile *target, GBytes *bytes, GError **error)
{
  int fd = g_open (g_file_peek_path (target), O_WRONLY | O_CLOEXEC, 0);
  gsize size = g_bytes_get_size (bytes);
  struct stat old;
  gsize overlap;
  int failure;

  if (fd < 0)
    return fail (errno, error);
  if (fstat (fd, &old) != 0)
    return finish (fd, errno, error);

  overlap = MIN ((gsize) old.st_size, size);
  failure = write_range_at (fd, bytes, overlap, size);
  if (failure == 0)
    failure = sync_file (fd);
  if (failure == 0)
    failure = write_range_at (fd, bytes, 0, overlap);
  if (ftruncate (fd, failure == 0 ? (off_t) size : old.st_size) != 0 && failure == 0)
    failure = errno;

  return finish (fd, failure, error);
}

const B32FileWriter b32_local_file_writer = {
  local_check, local_create, local_copy_metadata, local_rename, local_overwrite,
};
