/* The .v4004 file: a word that gives a length, then that many bytes of memory.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/executable.h"

#include "core/error.h"
#include "machines/v4004/instructions.h"

#include <glib/gi18n.h>
#include <string.h>

GBytes *
v4004_executable_write (const B32Program *program)
{
  GByteArray *file = g_byte_array_new ();
  guint8 header[WORD_SIZE];

  word_write (header, program->image->len);
  g_byte_array_append (file, header, sizeof header);
  g_byte_array_append (file, program->image->data, program->image->len);
  return g_byte_array_free_to_bytes (file);
}

static void
warn_of_missing_bytes (B32Program *program, guint missing)
{
  char *message = g_strdup_printf (
      ngettext ("the file is %u byte shorter than its header says; the rest is taken as zero",
                "the file is %u bytes shorter than its header says; the rest is taken as zero",
                missing),
      missing);

  b32_program_add_diagnostic (program, B32_SEVERITY_WARNING, (B32Range){ 0 }, message);
}

gboolean
v4004_executable_read (B32Program *program, GBytes *bytes, GError **error)
{
  guint8 memory[MEMORY_SIZE] = { 0 };
  gsize size;
  const guint8 *file = g_bytes_get_data (bytes, &size);
  guint length;
  guint present;

  if (size < WORD_SIZE)
    {
      g_set_error_literal (error, B32_ERROR, B32_ERROR_BAD_EXECUTABLE,
                           _ ("the header is too short: a V4004 executable begins with 2 bytes"));
      return FALSE;
    }

  length = word_read (file);
  if (length > MEMORY_SIZE)
    {
      g_set_error (error, B32_ERROR, B32_ERROR_BAD_EXECUTABLE,
                   _ ("not a V4004 executable: its header gives a length of %u, and memory holds "
                      "1024 bytes"),
                   length);
      return FALSE;
    }

  present = (guint) MIN (length, size - WORD_SIZE);
  if (present < length)
    warn_of_missing_bytes (program, length - present);

  memcpy (memory, file + WORD_SIZE, present);
  g_byte_array_append (program->image, memory, length);
  program->origin = 0;
  program->entry = 0;
  return TRUE;
}
