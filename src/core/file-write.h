/* The steps of b32_file_write(), which differ between local files and those that GVfs serves. A
 * step's error gives the cause only.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

typedef struct
{
  /* Sets *@exists. Fails if @target may not be written. */
  gboolean (*check) (GFile *target, gboolean *exists, GError **error);
  /* Creates @copy, which must not exist. With @is_private, only its owner may read it. */
  gboolean (*create) (GFile *copy, GBytes *bytes, gboolean is_private, GError **error);
  /* Gives @copy the metadata of @target. FALSE if renaming it to @target would lose any. */
  gboolean (*copy_metadata) (GFile *target, GFile *copy);
  gboolean (*rename) (GFile *copy, GFile *target, GError **error);
  /* Writes into the existing @target. */
  gboolean (*overwrite) (GFile *target, GBytes *bytes, GError **error);
} B32FileWriter;

extern const B32FileWriter b32_local_file_writer;
extern const B32FileWriter b32_remote_file_writer;

/* Writes into a device or a pipe, which cannot be replaced. */
gboolean b32_write_to_device (GFile *device, GBytes *bytes, GError **error);
