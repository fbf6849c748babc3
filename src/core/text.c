/* Turns a file's bytes into text, and text back into the same kind of bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/text.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"

#define DOS_END '\032'
#define N_LINE_ENDS (B32_LINE_END_CR + 1)
#define UTF8_BOM "\xEF\xBB\xBF"

/* Bytes $80 to $9F of Windows-1252; the rest is Latin-1. The five that it leaves out stand for
 * themselves, as they do on Windows, so that every file can be saved as it was read. */
static const gunichar2 windows_1252[32] = {
  0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
  0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
  0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

static const char *
get_utf16_charset (B32Encoding encoding)
{
  return encoding == B32_ENCODING_UTF16_LE ? "UTF-16LE" : "UTF-16BE";
}

/* UTF-16 without a byte order mark is recognised by mostly ASCII characters that each have a zero
 * byte on the same side. */
static gboolean
looks_like_utf16 (const guint8 *data, gsize size, gsize low)
{
  gsize n_plain = 0;

  for (gsize i = 0; i + 1 < size; i += 2)
    if (data[i + 1 - low] == 0 &&
        (g_ascii_isprint (data[i + low]) || g_ascii_isspace (data[i + low])))
      n_plain++;

  return size >= 4 && size % 2 == 0 && n_plain * 8 >= size * 3;
}

static void
detect_encoding (const guint8 *data, gsize size, B32TextFormat *format)
{
  gboolean is_le = size >= 2 && data[0] == 0xFF && data[1] == 0xFE;
  gboolean is_be = size >= 2 && data[0] == 0xFE && data[1] == 0xFF;

  format->has_bom = is_le || is_be || (size >= 3 && memcmp (data, UTF8_BOM, 3) == 0);
  if (is_le || (!format->has_bom && looks_like_utf16 (data, size, 0)))
    format->encoding = B32_ENCODING_UTF16_LE;
  else if (is_be || (!format->has_bom && looks_like_utf16 (data, size, 1)))
    format->encoding = B32_ENCODING_UTF16_BE;
  else if (!format->has_bom && !g_utf8_validate_len ((const char *) data, size, NULL))
    format->encoding = B32_ENCODING_WINDOWS_1252;
}

static char *
from_windows_1252 (const guint8 *data, gsize size, gsize *length)
{
  GString *text = g_string_sized_new (size);

  for (gsize i = 0; i < size; i++)
    g_string_append_unichar (text,
                             (data[i] & 0xE0) == 0x80 ? windows_1252[data[i] & 0x1F] : data[i]);

  *length = text->len;
  return g_string_free (text, FALSE);
}

static char *
to_utf8 (const guint8 *data, gsize size, B32Encoding encoding, gsize *length)
{
  if (encoding == B32_ENCODING_WINDOWS_1252)
    return from_windows_1252 (data, size, length);
  if (encoding != B32_ENCODING_UTF8)
    return g_convert ((const char *) data, (gssize) size, "UTF-8", get_utf16_charset (encoding),
                      NULL, length, NULL);

  *length = size;
  return g_utf8_validate_len ((const char *) data, size, NULL)
             ? g_strndup ((const char *) data, size)
             : NULL;
}

/* Rewrites @text in place, and counts each B32LineEnd. */
static void
normalize_line_ends (char *text, gsize counts[N_LINE_ENDS])
{
  char *to = text;

  for (const char *from = text; *from != '\0';)
    {
      gsize size = b32_text_measure_line_end (from);

      if (*from == '\r')
        counts[size == 2 ? B32_LINE_END_CRLF : B32_LINE_END_CR]++;
      else if (*from == '\n')
        counts[B32_LINE_END_LF]++;
      *to++ = (char) (size > 0 ? '\n' : *from);
      from += MAX (size, 1);
    }
  *to = '\0';
}

char *
b32_text_normalize_line_ends (const char *text, gssize length)
{
  gsize counts[N_LINE_ENDS] = { 0 };
  char *copy;

  g_return_val_if_fail (text != NULL, NULL);

  copy = length < 0 ? g_strdup (text) : g_strndup (text, (gsize) length);
  normalize_line_ends (copy, counts);
  return copy;
}

/* Rewrites @text in place. Returns FALSE if its control characters show that it is not text. */
static gboolean
normalize (char *text, gsize length, B32TextFormat *format)
{
  gsize start = format->has_bom ? strlen (UTF8_BOM) : 0;
  gsize counts[N_LINE_ENDS] = { 0 };
  gsize n_controls = 0;
  gsize end = length;

  for (; end > start && text[end - 1] == DOS_END; end--)
    format->has_dos_end = TRUE;

  for (gsize i = start; i < end; i++)
    if (text[i] == '\0')
      return FALSE;
    else if (g_ascii_iscntrl (text[i]) && !g_ascii_isspace (text[i]))
      n_controls++;

  memmove (text, text + start, end - start);
  text[end - start] = '\0';
  normalize_line_ends (text, counts);
  for (B32LineEnd kind = B32_LINE_END_CRLF; kind <= B32_LINE_END_CR; kind++)
    if (counts[kind] > counts[format->line_end])
      format->line_end = kind;

  return n_controls * 16 <= length;
}

char *
b32_text_decode (GBytes *bytes, B32TextFormat *format)
{
  gsize size;
  const guint8 *data;
  B32TextFormat found = { 0 };
  g_autofree char *text = NULL;
  gsize length = 0;

  g_return_val_if_fail (bytes != NULL, NULL);

  data = g_bytes_get_data (bytes, &size);
  detect_encoding (data, size, &found);
  text = size > 0 ? to_utf8 (data, size, found.encoding, &length) : g_strdup ("");
  if (text == NULL || !normalize (text, length, &found))
    return NULL;

  if (format != NULL)
    *format = found;
  return g_steal_pointer (&text);
}

static int
find_in_windows_1252 (gunichar character)
{
  for (gsize i = 0; i < G_N_ELEMENTS (windows_1252); i++)
    if (windows_1252[i] == character)
      return 0x80 + (int) i;

  return character < 0x80 || (character >= 0xA0 && character <= 0xFF) ? (int) character : -1;
}

static GBytes *
to_windows_1252 (const char *text, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  guint line = 1;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      int byte = find_in_windows_1252 (g_utf8_get_char (at));

      if (byte < 0)
        {
          g_autofree char *character = g_utf8_substring (at, 0, 1);

          g_set_error (error, B32_ERROR, B32_ERROR_LOSSY_ENCODING,
                       _ ("“%s” on line %u does not exist in %s"), character, line,
                       b32_encoding_get_name (B32_ENCODING_WINDOWS_1252));
          return NULL;
        }

      /* Of CR LF, only the LF measures 1. */
      line += b32_text_measure_line_end (at) == 1 ? 1 : 0;
      g_string_append_c (bytes, (char) byte);
    }

  return g_string_free_to_bytes (g_steal_pointer (&bytes));
}

GBytes *
b32_text_encode (const char *text, const B32TextFormat *format, GError **error)
{
  static const char *const line_ends[] = { "\n", "\r\n", "\r" };
  g_autoptr (GString) whole = NULL;
  gsize size;
  char *converted;

  g_return_val_if_fail (text != NULL, NULL);
  g_return_val_if_fail (format != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  whole = g_string_new (format->has_bom ? UTF8_BOM : "");
  /* Pasted text may have brought line ends of its own. */
  for (const char *at = text; *at != '\0'; at += MAX (b32_text_measure_line_end (at), 1))
    if (b32_text_measure_line_end (at) > 0)
      g_string_append (whole, line_ends[format->line_end]);
    else
      g_string_append_c (whole, *at);
  if (format->has_dos_end)
    g_string_append_c (whole, DOS_END);

  if (format->encoding == B32_ENCODING_UTF8)
    return g_string_free_to_bytes (g_steal_pointer (&whole));
  if (format->encoding == B32_ENCODING_WINDOWS_1252)
    return to_windows_1252 (whole->str, error);

  converted = g_convert (whole->str, (gssize) whole->len, get_utf16_charset (format->encoding),
                         "UTF-8", NULL, &size, error);
  return converted != NULL ? g_bytes_new_take (converted, size) : NULL;
}

const char *
b32_encoding_get_name (B32Encoding encoding)
{
  static const char *const names[] = { "UTF-8", "UTF-16", "UTF-16", "Windows-1252" };

  g_return_val_if_fail (encoding <= B32_ENCODING_WINDOWS_1252, NULL);

  return names[encoding];
}
