/* Reads the numbers that inn asks for.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/input.h"

#include "machines/reg16/instructions.h"

#include <glib/gi18n.h>

#define MAX_QUOTED_BYTES 48
#define DOS_END_OF_FILE '\x1A'

char *
reg16_quote_text (B32Slice text)
{
  gsize length = MIN (b32_slice_length (text), MAX_QUOTED_BYTES);
  GString *quoted = g_string_new ("“");

  for (const char *next = text.start; next < text.start + length;)
    {
      gunichar character = g_utf8_get_char_validated (next, text.end - next);
      gboolean is_visible = g_unichar_validate (character) && g_unichar_isprint (character);

      if (is_visible)
        g_string_append_unichar (quoted, character);
      else if (*next == '\n' || *next == '\t')
        g_string_append (quoted, *next == '\n' ? "\\n" : "\\t");
      else
        g_string_append_printf (quoted, "\\x%02X", (guint8) *next);
      next = is_visible ? g_utf8_next_char (next) : next + 1;
    }

  g_string_append (quoted, length < b32_slice_length (text) ? "…”" : "”");
  return g_string_free (quoted, FALSE);
}

/* The size of the white space at @start. A byte order mark, a no-break space and a DOS end-of-file
 * byte count too. */
static gsize
measure_space (const char *start, const char *end)
{
  if (b32_slice_has_prefix ((B32Slice){ start, end }, "\uFEFF"))
    return strlen ("\uFEFF");
  if (b32_slice_has_prefix ((B32Slice){ start, end }, "\u00A0"))
    return strlen ("\u00A0");
  return g_ascii_isspace (*start) || *start == '\v' || *start == DOS_END_OF_FILE;
}

static B32Slice
find_word (const char *start, const char *end)
{
  B32Slice word = { start };

  while (word.start < end && measure_space (word.start, end) > 0)
    word.start += measure_space (word.start, end);
  for (word.end = word.start; word.end < end && measure_space (word.end, end) == 0; word.end++)
    ;
  return word;
}

static gboolean
parse_number (B32Slice word, gint32 *number)
{
  gint64 value;

  if (!reg16_parse_integer (word, &value) || !fits_in_word (value))
    return FALSE;
  *number = (gint32) value;
  return TRUE;
}

/* Whether an unfinished word is already too long to become a number, so that endless input such as
 * /dev/zero is not waited for. Its last two bytes are ignored, since they may begin a multibyte
 * space. */
static gboolean
is_overlong (B32Slice word)
{
  gint32 number;

  return b32_slice_length (word) > 2 * (gsize) MAX_QUOTED_BYTES &&
         !parse_number ((B32Slice){ word.start, word.end - 2 }, &number);
}

static B32Stop
reject_word (B32Io *io, guint32 position, B32Slice word)
{
  g_autofree char *quoted = reg16_quote_text (word);

  return b32_io_fault (io,
                       _ ("bad input at instruction %u: %s is not a whole number from %d to %d"),
                       position, quoted, G_MININT32, G_MAXINT32);
}

static B32Stop
ask_again (B32Io *io, B32Slice word)
{
  g_autofree char *quoted = reg16_quote_text (word);

  g_snprintf (io->message, sizeof io->message,
              _ ("%s is not a whole number from %d to %d; type another"), quoted, G_MININT32,
              G_MAXINT32);
  return B32_STOP_INPUT;
}

B32Stop
reg16_input_read (B32State *state, B32Io *io, guint32 position, gint32 *number)
{
  const char *input = (const char *) io->input;
  B32Slice skipped = { NULL };

  for (guint64 offset = state->input_position; offset < state->input_available;)
    {
      const char *end = input + state->input_available;
      B32Slice word = find_word (input + offset, end);
      gboolean is_whole = word.end < end || io->input_ended;

      /* Consume a file's blanks at once, so that a long run of them is scanned only once. */
      if (!io->interactive && !is_whole)
        state->input_position = (guint64) (word.start - input);

      if (b32_slice_is_empty (word) || (!is_whole && !is_overlong (word)))
        break;

      offset = (guint64) (word.end - input);
      if (parse_number (word, number))
        {
          state->input_position = offset;
          return B32_STOP_BUDGET;
        }
      if (!io->interactive)
        return reject_word (io, position, word);
      skipped = word;
    }

  if (io->input_ended)
    return b32_io_fault (io, _ ("end of input at instruction %u: inn has no number left to read"),
                         position);
  return skipped.start != NULL ? ask_again (io, skipped) : B32_STOP_INPUT;
}
