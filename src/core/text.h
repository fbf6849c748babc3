/* Turns a file's bytes into text, and text back into the same kind of bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

typedef enum
{
  B32_ENCODING_UTF8,
  B32_ENCODING_UTF16_LE,
  B32_ENCODING_UTF16_BE,
  B32_ENCODING_WINDOWS_1252,
} B32Encoding;

typedef enum
{
  B32_LINE_END_LF,
  B32_LINE_END_CRLF,
  B32_LINE_END_CR,
} B32LineEnd;

/* How a file was stored. All zeros is plain UTF-8. */
typedef struct
{
  B32Encoding encoding;
  B32LineEnd line_end; /* The most common line end in the file. */
  gboolean has_bom;
  gboolean has_dos_end; /* A final Ctrl+Z. */
} B32TextFormat;

/* The size in bytes of the line end at @text, or 0 if there is none. This is the one definition of
 * a line end, and it is GTK's: LF, CR LF, CR, or U+2029 PARAGRAPH SEPARATOR. */
static inline gsize
b32_text_measure_line_end (const char *text)
{
  if (text[0] == '\r')
    return text[1] == '\n' ? 2 : 1;
  if (text[0] == '\xE2')
    return text[1] == '\x80' && text[2] == '\xA9' ? 3 : 0;
  return text[0] == '\n' ? 1 : 0;
}

/* A copy of @text with "\n" for every line end. @length is in bytes, or -1 for all of it. */
char *b32_text_normalize_line_ends (const char *text, gssize length);

/* Returns valid UTF-8 whose lines end in "\n", without a byte order mark or a DOS end-of-file byte,
 * or NULL if @bytes are not text. */
char *b32_text_decode (GBytes *bytes, B32TextFormat *format);

/* The reverse of b32_text_decode(). A character that the encoding lacks fails with
 * B32_ERROR_LOSSY_ENCODING and a message that gives it and its line. */
GBytes *b32_text_encode (const char *text, const B32TextFormat *format, GError **error);

/* "UTF-8", "UTF-16" or "Windows-1252". */
const char *b32_encoding_get_name (B32Encoding encoding);
