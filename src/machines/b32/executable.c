/* The .b32 file: "B32", the load address, the entry address, then the code.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/executable.h"

#include "core/error.h"
#include "machines/b32/instructions.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAGIC_SIZE (sizeof EXECUTABLE_MAGIC - 1)
#define HEADER_SIZE (MAGIC_SIZE + 4)

GBytes *
b32_executable_write (const B32Program *program)
{
  const guint16 addresses[] = { GUINT16_TO_LE (program->origin), GUINT16_TO_LE (program->entry) };
  GByteArray *file = g_byte_array_new ();

  g_byte_array_append (file, (const guint8 *) EXECUTABLE_MAGIC, MAGIC_SIZE);
  g_byte_array_append (file, (const guint8 *) addresses, sizeof addresses);
  g_byte_array_append (file, program->image->data, program->image->len);
  return g_byte_array_free_to_bytes (file);
}

static gboolean
set_format_error (GError **error, const char *cause)
{
  g_set_error_literal (error, B32_ERROR, B32_ERROR_BAD_EXECUTABLE, cause);
  return FALSE;
}

gboolean
b32_executable_read (B32Program *program, GBytes *bytes, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  guint32 origin;

  if (size > 0 && memcmp (data, EXECUTABLE_MAGIC, MIN (size, MAGIC_SIZE)) != 0)
    return set_format_error (error,
                             _ ("not a B32 executable: it does not begin with the magic “B32”"));
  if (size < HEADER_SIZE)
    return set_format_error (error,
                             _ ("the header is too short: a B32 executable begins with 7 bytes"));
  if (size == HEADER_SIZE)
    return set_format_error (error, _ ("there is no code after the header"));

  origin = data[MAGIC_SIZE] | data[MAGIC_SIZE + 1] << 8;
  if (size - HEADER_SIZE > MEMORY_SIZE - origin)
    {
      g_set_error (error, B32_ERROR, B32_ERROR_BAD_EXECUTABLE,
                   _ ("loaded at $%04X, the code would pass $FFFF, the end of memory"), origin);
      return FALSE;
    }

  program->origin = origin;
  program->entry = data[MAGIC_SIZE + 2] | data[MAGIC_SIZE + 3] << 8;
  g_byte_array_append (program->image, data + HEADER_SIZE, (guint) (size - HEADER_SIZE));
  return TRUE;
}
