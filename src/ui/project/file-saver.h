/* Writes a project's text and its executable, off the main thread. It asks the user nothing.
 *
 * Properties, read-only: "saving": the text is on its way to the disk.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

typedef enum
{
  B32_SAVE_DEFAULT = 0,
  B32_SAVE_OVERWRITE = 1 << 0, /* Even if another program has changed the file. */
  B32_SAVE_AS_UTF8 = 1 << 1,
} B32SaveFlags;

#define B32_TYPE_FILE_SAVER (b32_file_saver_get_type ())
G_DECLARE_FINAL_TYPE (B32FileSaver, b32_file_saver, B32, FILE_SAVER, GObject)

B32FileSaver *b32_file_saver_new (B32Project *project);
B32Project *b32_file_saver_get_project (B32FileSaver *self);
gboolean b32_file_saver_get_saving (B32FileSaver *self);

/* Writes the text as it is now, and makes @file the document's own. Saves to one file take turns,
 * but a save to another does not wait for one that is stalled. Besides I/O errors it fails with:
 *   G_IO_ERROR_WRONG_ETAG if another program has changed the document's file;
 *   B32_ERROR_LOSSY_ENCODING if the file's encoding lacks a character;
 *   G_IO_ERROR_CANCELLED if a later save has taken its place. */
void b32_file_saver_save_async (B32FileSaver *self, GFile *file, B32SaveFlags flags,
                                GAsyncReadyCallback callback, gpointer user_data);
/* Writes @program's executable, but never over a source. */
void b32_file_saver_export_async (B32FileSaver *self, const B32Program *program, GFile *file,
                                  GAsyncReadyCallback callback, gpointer user_data);
gboolean b32_file_saver_finish (B32FileSaver *self, GAsyncResult *result, GError **error);
