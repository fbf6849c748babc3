/* Reads and writes users' files. Error messages name the file and the cause.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

#define B32_MAX_FILE_SIZE ((gsize) 16 * 1024 * 1024)

/* Refuses a folder, a device and anything above B32_MAX_FILE_SIZE without reading it. */
GBytes *b32_file_read (GFile *file, GError **error);

/* Reads to the end, refusing more than B32_MAX_FILE_SIZE. @name is for messages. */
GBytes *b32_stream_read (GInputStream *stream, const char *name, GError **error);

/* Gives @file new contents. It is not touched until a copy of @bytes beside it has been read back,
 * so after a failure the old file is whole; if it could not be kept whole, the copy stays and the
 * message names it. Keeps the owner, group, permissions, ACL, extended attributes and hard links,
 * writes through a symbolic link, and refuses a read-only file. */
gboolean b32_file_write (GFile *file, GBytes *bytes, GError **error);
