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
  B32LineEnd line_end; /* The most common one. */
  gboolean has_mark;
  gboolean has_dos_end; /* A final Ctrl+Z. */
} B32TextFormat;

/* Returns valid UTF-8 whose lines end in "\n", without a mark or a DOS end-of-file byte, or NULL
 * if @bytes are not text. */
char *b32_text_decode (GBytes *bytes, B32TextFormat *format);

/* The reverse of b32_text_decode(). A character that the encoding lacks fails with
 * B32_ERROR_LOSSY_ENCODING and a message that gives it and its line. */
GBytes *b32_text_encode (const char *text, const B32TextFormat *format, GError **error);

/* "UTF-8", "UTF-16" or "Windows-1252". */
const char *b32_encoding_get_name (B32Encoding encoding);
