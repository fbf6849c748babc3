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
is_list_full (const B32Assembly *self, B32Severity severity)
{
  return (severity == B32_SEVERITY_ERROR ? self->program->n_errors : self->program->n_warnings) >=
         B32_MAX_DIAGNOSTICS;
}

/* Limits a message's length, since messages quote names and a name can be as long as its line. */
static char *
truncate_message (char *message)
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
    b32_assembly_flag_line (assembly, where.start, LINE_HAS_ERROR);

  if (is_list_full (self, severity))
    return b32_program_add_diagnostic (self->program, severity, (B32Range){ 0 }, NULL);
  return b32_program_add_diagnostic (self->program, severity,
                                     b32_assembly_find_range (assembly, where),
                                     truncate_message (g_strdup_vprintf (format, values)));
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

  diagnostic->fix_title = title != NULL
                              ? g_strdup (title)
                              : truncate_message (g_strdup_printf (_ ("Change to “%s”"), text));
  b32_assembly_extend_fix (self, diagnostic, where, text);
}

void
b32_assembly_extend_fix (B32Assembly *self, B32Diagnostic *diagnostic, B32Slice where,
                         const char *text)
{
  if (diagnostic == NULL)
    return;

  g_return_if_fail (diagnostic->fix_title != NULL && diagnostic->n_edits < B32_MAX_FIX_EDITS);

  diagnostic->edits[diagnostic->n_edits++] =
      (B32TextEdit){ b32_assembly_find_range ((Assembly *) self, where), g_strdup (text) };
}

const B32Symbol *
b32_assembly_correct_name (B32Assembly *self, B32Slice name, guint kinds)
{
  const GPtrArray *symbols = self->program->symbols;
  B32Suggestion nearest;

  /* The x86 and the Z80 put brackets round a variable. */
  if (b32_slice_length (name) > 2 && strchr ("[(", *name.start) != NULL &&
      strchr ("])", name.end[-1]) != NULL)
    name = (B32Slice){ name.start + 1, name.end - 1 };

  b32_suggestion_init (&nearest, name.start, b32_slice_length (name));
  for (guint i = 0; i < symbols->len && !is_list_full (self, B32_SEVERITY_ERROR); i++)
    {
      const B32Symbol *symbol = symbols->pdata[i];

      if ((kinds & 1U << symbol->kind) != 0)
        b32_suggestion_add_candidate (&nearest, symbol->name);
    }
  return nearest.best != NULL ? b32_program_find_symbol (self->program, nearest.best) : NULL;
}

void
b32_assembly_report_unknown_name (B32Assembly *self, B32Slice name, const char *problem,
                                  const B32Symbol *meant)
{
  if (meant == NULL)
    b32_assembly_error (self, name, "%s", problem);
  else
    b32_assembly_offer_fix (
        self,
        /* Translators: a problem such as “no label is named “Lop””, then a name. */
        b32_assembly_error (self, name, _ ("%s; did you mean “%s”?"), problem, meant->name), NULL,
        name, meant->name);
}

const B32Symbol *
b32_assembly_report_unknown_label (B32Assembly *self, B32Slice name)
{
  const B32Symbol *meant = b32_assembly_correct_name (self, name, G_MAXUINT);
  g_autofree char *problem =
      g_strdup_printf (_ ("no label is named “%s”"), b32_assembly_quote (self, name));

  b32_assembly_report_unknown_name (self, name, problem, meant);
  return meant;
}

/* Fills @meant with the instructions that @word is most likely a typo for, and returns that
 * likelihood. */
static B32Typo
find_close_instructions (const B32Assembly *self, B32Slice word, GPtrArray *meant)
{
  const B32Program *program = self->program;
  const B32Instruction *instruction;
  B32Typo best = B32_TYPO_NONE;

  for (guint i = 0; (instruction = program->machine->get_instruction (i)) != NULL; i++)
    {
      B32Typo typo = b32_typo_classify (word.start, b32_slice_length (word), instruction->mnemonic);

      /* Other assemblers begin their directives with a dot. */
      if (*word.start == '.' &&
          b32_slice_equals ((B32Slice){ word.start + 1, word.end }, instruction->mnemonic))
        typo = B32_TYPO_CERTAIN;
      if (typo == B32_TYPO_NONE || typo < best ||
          (program->options.classic && instruction->is_extended))
        continue;

      if (typo > best)
        g_ptr_array_set_size (meant, 0);
      g_ptr_array_add (meant, (gpointer) instruction);
      best = typo;
    }
  return best;
}

const B32Instruction *
b32_assembly_correct_instruction (const B32Assembly *self, B32Slice word)
{
  g_autoptr (GPtrArray) meant = g_ptr_array_new ();

  if (is_list_full (self, B32_SEVERITY_ERROR) ||
      find_close_instructions (self, word, meant) < B32_TYPO_LIKELY || meant->len > 1)
    return NULL;
  return meant->pdata[0];
}

void
b32_assembly_report_unknown_instruction (B32Assembly *self, B32Slice word)
{
  g_autoptr (GPtrArray) near = NULL;
  g_autoptr (GString) names = NULL;
  const char *quoted;

  /* Past the limit an error is only counted, so skip the search for its message. */
  if (is_list_full (self, B32_SEVERITY_ERROR))
    {
      b32_assembly_error (self, word, "%s", "");
      return;
    }

  near = g_ptr_array_new ();
  names = g_string_new (NULL);
  quoted = b32_assembly_quote (self, word);
  find_close_instructions (self, word, near);
  for (guint i = 0; i < near->len; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "",
                            ((const B32Instruction *) near->pdata[i])->mnemonic);

  if (near->len == 0)
    /* Translators: the second %s is the name of a machine. */
    b32_assembly_error (self, word, _ ("“%s” is not an instruction of %s"), quoted,
                        self->program->machine->name);
  else if (b32_assembly_correct_instruction (self, word) == NULL)
    /* Translators: the second %s is a list of one or more mnemonics. */
    b32_assembly_error (self, word, _ ("“%s” is not an instruction; spelt like it: %s"), quoted,
                        names->str)
        ->is_near_instruction = TRUE;
  else
    b32_assembly_offer_fix (
        self,
        b32_assembly_error (self, word, _ ("“%s” is not an instruction; did you mean “%s”?"),
                            quoted, names->str),
        NULL, word, names->str);
}

static char
straighten (gunichar character)
{
  if ((character >= 0x2018 && character <= 0x201B) || character == 0x2032 || character == 0xB4)
    return '\'';
  return (character >= 0x201C && character <= 0x201F) || character == 0x2033 ? '"' : '\0';
}

gboolean
b32_assembly_reject_curly_quotes (B32Assembly *self, B32Slice where)
{
  g_autoptr (GString) straight = g_string_new (NULL);
  B32Slice curly = { NULL, NULL };

  for (const char *at = where.start; *at != '\0'; at = g_utf8_next_char (at))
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
