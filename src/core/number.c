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
  g_autofree char *word = NULL;
  g_autofree char *range = NULL;
  gboolean is_negative;
  guint64 magnitude;

  g_return_val_if_fail (text != NULL, FALSE);
  g_return_val_if_fail (value != NULL, FALSE);
  g_return_val_if_fail (min <= max, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  word = g_strstrip (g_utf8_make_valid (text, -1));
  is_negative = *word == '-';
  if (!read_magnitude (word + (is_negative ? 1 : 0), &magnitude))
    {
      g_autofree char *meant = b32_number_respell (word, strlen (word));

      if (meant != NULL)
        g_set_error (error, B32_ERROR, B32_ERROR_BAD_VALUE,
                     _ ("“%s” is not a number; did you mean “%s”?"), word, meant);
      else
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

typedef struct
{
  const char *prefix;
  const char *suffix;
  guint radix;
  guint min_digits;
} Notation;

/* The first notation that fits wins, so 0B1h is hexadecimal. 1B and 10B are too short to be surely
 * binary. */
static const Notation notations[] = {
  { "", "", 10, 1 },   { "", "h", 16, 1 }, { "$", "", 16, 1 }, { "0x", "", 16, 1 },
  { "&h", "", 16, 1 }, { "&", "", 16, 1 }, { "%", "", 2, 1 },  { "0b", "", 2, 1 },
  { "", "b", 2, 3 },   { "0o", "", 8, 1 }, { "@", "", 8, 1 },  { "", "o", 8, 1 },
  { "", "q", 8, 1 },
};

static gboolean
read_notation (const Notation *notation, const char *text, gsize length, gint64 *value)
{
  gsize before = strlen (notation->prefix);
  gsize after = strlen (notation->suffix);

  if (length < before + notation->min_digits + after ||
      g_ascii_strncasecmp (text, notation->prefix, before) != 0 ||
      g_ascii_strncasecmp (text + length - after, notation->suffix, after) != 0)
    return FALSE;

  *value = 0;
  for (gsize i = before; i < length - after; i++)
    {
      guint digit = (guint) g_ascii_xdigit_value (text[i]);

      if (digit >= notation->radix)
        return FALSE;
      if (*value <= G_MAXUINT32)
        *value = *value * notation->radix + digit;
    }
  return TRUE;
}

/* FFh and A0H are numbers, but "each" and "EACH" are words. */
static gboolean
is_word (const char *text, gsize length)
{
  gboolean has_small_digit = FALSE;

  for (gsize i = 0; i < length; i++)
    {
      if (!g_ascii_isalpha (text[i]))
        return FALSE;
      has_small_digit |= i + 1 < length && g_ascii_islower (text[i]);
    }
  return length < 3 || has_small_digit || text[length - 1] != 'h';
}

static const Notation *
find_notation (const char *text, gsize length, gint64 *value)
{
  for (gsize i = 0; i < G_N_ELEMENTS (notations); i++)
    if (read_notation (&notations[i], text, length, value))
      return is_word (text, length) ? NULL : &notations[i];
  return NULL;
}

guint
b32_number_parse_foreign (const char *text, gsize length, gint64 *value)
{
  const Notation *notation;

  g_return_val_if_fail (text != NULL, 0);
  g_return_val_if_fail (value != NULL, 0);

  notation = find_notation (text, length, value);
  return notation != NULL ? notation->radix : 0;
}

char *
b32_number_respell (const char *text, gsize length)
{
  static const Notation unmarked_hex = { "", "", 16, 1 };
  static const Notation marked_decimal = { "", "d", 10, 2 };
  gint64 value;
  const Notation *notation;
  gsize before;

  g_return_val_if_fail (text != NULL, NULL);

  notation = find_notation (text, length, &value);
  /* 65d is decimal to an 8085 assembler, but may as well be $65D. */
  if (notation == NULL && !read_notation (&marked_decimal, text, length, &value) &&
      read_notation (&unmarked_hex, text, length, &value))
    notation = &unmarked_hex;
  if (notation == NULL || value > G_MAXUINT32)
    return NULL;
  if (notation->radix == 8 || notation->radix == 10)
    return g_strdup_printf ("%u", (guint) value);

  before = strlen (notation->prefix);
  length -= strlen (notation->suffix);
  /* Drop the leading 0 of 0FFh, which is only there to tell it from a name. */
  if (*notation->suffix == 'h' && length > 1 && length % 2 == 1 && text[0] == '0')
    before++;
  return g_strdup_printf ("%c%.*s", notation->radix == 2 ? '%' : '$', (int) (length - before),
                          text + before);
}
