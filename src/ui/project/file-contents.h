/* What a user's file held when it was last read or written. It never changes once made, so threads
 * share it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

#include "core/load.h"

/* In characters. GTK lays a line out whole, so an enormous one would freeze the window. */
#define B32_MAX_LINE_LENGTH 10000

typedef struct
{
  GFile *file;
  char *checksum;    /* SHA-256 of the bytes. NULL for a folder, a device or a file too large. */
  char *filesystem;  /* G_FILE_ATTRIBUTE_ID_FILESYSTEM, or NULL. */
  B32Loaded *loaded; /* NULL if the file is not a program that can be edited. */
  GError *error;     /* Then, why not. */
} B32FileContents;

B32FileContents *b32_file_contents_ref (B32FileContents *self);
void b32_file_contents_unref (B32FileContents *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32FileContents, b32_file_contents_unref)

/* These three block, so they are for worker threads. */

/* Fails only if the file cannot be reached or read. @machine is NULL to find it out. */
B32FileContents *b32_file_contents_read (GFile *file, const B32Machine *machine,
                                         const B32Options *options, GError **error);
/* For a file to which @text has just been written as @bytes. */
B32FileContents *b32_file_contents_new_written (GFile *file, GBytes *bytes, const char *text,
                                                const B32TextFormat *format);
/* NULL if the file cannot be reached or has no such attribute. */
char *b32_file_query_attribute (GFile *file, const char *attribute);

/* For opening: also fails if the file is not a program. */
void b32_file_contents_load_async (GFile *file, GAsyncReadyCallback callback, gpointer user_data);
B32FileContents *b32_file_contents_load_finish (GFile *file, GAsyncResult *result, GError **error);
