/* The diagnostics and fixes that all assemblers share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <string.h>

#include "core/assembly-private.h"
#include "core/machine.h"
#include "core/suggest.h"

#define MAX_QUOTED 40
#define MAX_MESSAGE 400

const char *
b32_assembly_quote (B32Assembly *self, B32Slice slice)
{
  Assembly *assembly = (Assembly *) self;
  GString *quote = g_string_truncate (assembly->quotes[assembly->n_quotes++ % N_QUOTES], 0);
  const char *at = slice.start;

  for (guint n = 0; at < slice.end && n < MAX_QUOTED; n++, at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char_validated (at, slice.end - at);

      if (character == '\t')
        character = ' ';
      else if (character < ' ')
        character += 0x2400;
      else if (!g_unichar_validate (character) || g_unichar_iscntrl (character))
        character = 0xFFFD;
      g_string_append_unichar (quote, character);
    }

  return at < slice.end ? g_string_append (quote, "…")->str : quote->str;
}

static gboolean
is_full (B32Assembly *self, B32Severity severity)
{
  return (severity == B32_SEVERITY_ERROR ? self->program->n_errors : self->program->n_warnings) >=
         B32_MAX_DIAGNOSTICS;
}

/* A name can be as long as its line, and messages repeat names. */
static char *
shorten (char *message)
{
  g_autofree char *whole = message;
  g_autofree char *start = NULL;

  if (g_utf8_strlen (whole, -1) <= MAX_MESSAGE)
    return g_steal_pointer (&whole);

  start = g_utf8_substring (whole, 0, MAX_MESSAGE);
  return g_strconcat (start, "…", NULL);
}

G_GNUC_PRINTF (4, 0)
static B32Diagnostic *
report (B32Assembly *self, B32Severity severity, B32Slice where, const char *format, va_list values)
{
  Assembly *assembly = (Assembly *) self;

  if (severity == B32_SEVERITY_ERROR && where.end > where.start)
    assembly->line_flags[b32_assembly_find_line (assembly, where.start)] |= LINE_FAILED;

  if (is_full (self, severity))
    return b32_program_add_diagnostic (self->program, severity, (B32Range){ 0 }, NULL);
  return b32_program_add_diagnostic (self->program, severity,
                                     b32_assembly_find_range (assembly, where),
                                     shorten (g_strdup_vprintf (format, values)));
}

B32Diagnostic *
b32_assembly_error (B32Assembly *self, B32Slice where, const char *format, ...)
{
  B32Diagnostic *diagnostic;
  va_list values;

  va_start (values, format);
  diagnostic = report (self, B32_SEVERITY_ERROR, where, format, values);
  va_end (values);

  return diagnostic;
}

B32Diagnostic *
b32_assembly_warning (B32Assembly *self, B32Slice where, const char *format, ...)
{
  B32Diagnostic *diagnostic;
  va_list values;

  va_start (values, format);
  diagnostic = report (self, B32_SEVERITY_WARNING, where, format, values);
  va_end (values);

  return diagnostic;
}

void
b32_assembly_offer_fix (B32Assembly *self, B32Diagnostic *diagnostic, const char *title,
                        B32Slice where, const char *text)
{
  if (diagnostic == NULL || diagnostic->fix_title != NULL)
    return;

  diagnostic->fix_title =
      title != NULL ? g_strdup (title) : shorten (g_strdup_printf (_ ("Change to “%s”"), text));
  diagnostic->fix_range = b32_assembly_find_range ((Assembly *) self, where);
  diagnostic->fix_text = g_strdup (text);
}

B32Symbol *
b32_assembly_resolve (B32Assembly *self, B32Slice name)
{
  const GPtrArray *symbols = self->program->symbols;
  B32Symbol *symbol = b32_assembly_lookup (self, name);
  B32Suggestion nearest;

  if (symbol != NULL)
    {
      b32_assembly_note_reference (self, name, symbol);
      return symbol;
    }

  b32_suggestion_init (&nearest, name.start, b32_slice_length (name));
  for (guint i = 0; i < symbols->len && !is_full (self, B32_SEVERITY_ERROR); i++)
    b32_suggestion_offer (&nearest, ((const B32Symbol *) symbols->pdata[i])->name);

  if (nearest.best == NULL)
    b32_assembly_error (self, name, _ ("no label is named “%s”"), b32_assembly_quote (self, name));
  else
    b32_assembly_offer_fix (self,
                            b32_assembly_error (self, name,
                                                _ ("no label is named “%s”; did you mean “%s”?"),
                                                b32_assembly_quote (self, name), nearest.best),
                            NULL, name, nearest.best);

  return NULL;
}

void
b32_assembly_unknown_instruction (B32Assembly *self, B32Slice word)
{
  const B32Program *program = self->program;
  const B32Instruction *instruction;
  B32Suggestion nearest;

  b32_suggestion_init (&nearest, word.start, b32_slice_length (word));
  for (guint i = 0; !is_full (self, B32_SEVERITY_ERROR) &&
                    (instruction = program->machine->get_instruction (i)) != NULL;
       i++)
    if (!program->options.classic || !instruction->is_extended)
      b32_suggestion_offer (&nearest, instruction->mnemonic);

  if (nearest.best == NULL)
    /* Translators: the second %s is the name of a machine. */
    b32_assembly_error (self, word, _ ("“%s” is not an instruction of %s"),
                        b32_assembly_quote (self, word), program->machine->name);
  else
    b32_assembly_offer_fix (
        self,
        b32_assembly_error (self, word, _ ("“%s” is not an instruction; did you mean “%s”?"),
                            b32_assembly_quote (self, word), nearest.best),
        NULL, word, nearest.best);
}

static char
straighten (gunichar character)
{
  if ((character >= 0x2018 && character <= 0x201B) || character == 0x2032 || character == 0xB4)
    return '\'';
  return (character >= 0x201C && character <= 0x201F) || character == 0x2033 ? '"' : '\0';
}

gboolean
b32_assembly_refuse_curly_quotes (B32Assembly *self, B32Slice where)
{
  const char *end = self->lines[b32_assembly_find_line ((Assembly *) self, where.start)].end;
  g_autoptr (GString) straight = g_string_new (NULL);
  B32Slice curly = { NULL, NULL };

  for (const char *at = where.start; at < end; at = g_utf8_next_char (at))
    {
      char quote = straighten (g_utf8_get_char (at));

      if (quote == '\0')
        continue;

      if (curly.start == NULL)
        curly.start = curly.end = at;
      g_string_append_len (straight, curly.end, at - curly.end);
      g_string_append_c (straight, quote);
      curly.end = g_utf8_next_char (at);
    }

  if (curly.start == NULL)
    return FALSE;

  b32_assembly_offer_fix (
      self,
      b32_assembly_error (self, curly,
                          _ ("curly quotes come from a word processor; use straight ones")),
      _ ("Straighten the Quotes"), curly, straight->str);
  return TRUE;
}
