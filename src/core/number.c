/* Numbers as people type them into options, fields and conditions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/number.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/cp437.h"
#include "core/error.h"

/* A number too large to hold comes out as G_MAXUINT64. */
static gboolean
read_magnitude (const char *text, guint64 *magnitude)
{
  guint base = 10;
  guint8 byte;

  if (text[0] == '\'' && text[1] != '\0' && g_str_equal (g_utf8_next_char (text + 1), "'") &&
      b32_cp437_from_unicode (g_utf8_get_char (text + 1), &byte))
    {
      *magnitude = byte;
      return TRUE;
    }

  if (*text == '$' || *text == '%')
    base = *text++ == '$' ? 16 : 2;
  else if (g_ascii_strncasecmp (text, "0x", 2) == 0)
    {
      base = 16;
      text += 2;
    }

  for (const char *digit = text; *digit != '\0'; digit++)
    if ((guint) g_ascii_xdigit_value (*digit) >= base)
      return FALSE;

  *magnitude = g_ascii_strtoull (text, NULL, base);
  return *text != '\0';
}

gboolean
b32_number_parse (const char *text, gint64 min, gint64 max, gint64 *value, GError **error)
{
  g_autofree char *word = g_strstrip (g_utf8_make_valid (text, -1));
  g_autofree char *range = NULL;
  gboolean is_negative = *word == '-';
  guint64 magnitude;

  if (!read_magnitude (word + (is_negative ? 1 : 0), &magnitude))
    {
      g_set_error (error, B32_ERROR, B32_ERROR_BAD_VALUE,
                   _ ("“%s” is not a number; write one like 65, $41 or 0x41"), word);
      return FALSE;
    }

  if (magnitude <= G_MAXINT64)
    {
      gint64 number = is_negative ? -(gint64) magnitude : (gint64) magnitude;

      if (number >= min && number <= max)
        {
          *value = number;
          return TRUE;
        }
    }

  range = g_strdup_printf ("%" G_GINT64_FORMAT "…%" G_GINT64_FORMAT, min, max);
  /* Translators: the second %s is a range, such as -128…255. */
  g_set_error (error, B32_ERROR, B32_ERROR_BAD_VALUE, _ ("“%s” is outside the range %s"), word,
               range);
  return FALSE;
}
