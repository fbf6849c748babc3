/* Splits a source into lines for a machine's assembler, and keeps its symbols and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <string.h>

#include "core/assembly-private.h"
#include "core/machine.h"
#include "core/names.h"
#include "core/text.h"

static gboolean
is_unusual_space (gunichar character)
{
  return g_unichar_isspace (character) || character == '\v' || character == 0xFEFF ||
         character == 0x2060 || (character >= 0x200B && character <= 0x200F);
}

/* The copy is never longer than @text, so the buffer stays where it is while lines point into it.
 */
static void
split_lines (Assembly *self, const char *text)
{
  gsize max_lines = 1;
  char *to;
  B32Slice line;

  for (const char *at = text; *at != '\0'; at++)
    max_lines += b32_text_measure_line_end (at) > 0 ? 1 : 0;

  self->public.lines = self->lines = g_new (B32Slice, max_lines);
  self->text = g_string_sized_new (strlen (text) + 1);
  line.start = to = self->text->str;

  for (const char *from = text;;)
    {
      guchar byte = (guchar) *from;
      gunichar character;
      const char *next;

      if ((byte >= ' ' && byte < 0x80) || byte == '\t')
        {
          *to++ = *from++;
          continue;
        }

      character = g_utf8_get_char (from);
      next = g_utf8_next_char (from);
      if (byte == '\0' || b32_text_measure_line_end (from) > 0)
        {
          line.end = to;
          *to++ = '\0';
          self->lines[self->public.n_lines++] = line;
          line.start = to;
          if (byte == '\0')
            return;
          next = from + b32_text_measure_line_end (from);
        }
      else if (is_unusual_space (character))
        *to++ = ' ';
      else
        to = mempcpy (to, from, (gsize) (next - from));
      from = next;
    }
}

guint
b32_assembly_find_line (Assembly *self, const char *place)
{
  const B32Slice *lines = self->public.lines;
  guint low = self->place_line;

  if (place >= lines[low].start && place <= lines[low].end)
    return low;

  if (low + 1 < self->public.n_lines && place >= lines[low + 1].start &&
      place <= lines[low + 1].end)
    low++;
  else
    {
      low = 0;
      for (guint high = self->public.n_lines - 1; low < high;)
        {
          guint middle = low + (high - low) / 2;

          if (lines[middle].end < place)
            low = middle + 1;
          else
            high = middle;
        }
    }

  self->place = lines[low].start;
  self->place_column = 0;
  return self->place_line = low;
}

static guint
count_characters (const char *start, const char *end)
{
  guint count = 0;

  for (; start < end; start++)
    count += (*start & 0xC0) != 0x80 ? 1 : 0;

  return count;
}

B32Range
b32_assembly_find_range (Assembly *self, B32Slice where)
{
  guint line = b32_assembly_find_line (self, where.start);

  self->place_column += count_characters (self->place, where.start);
  self->place_column -= count_characters (where.start, self->place);
  self->place = where.start;

  return (
      B32Range){ line, self->place_column,
                 count_characters (where.start, MIN (where.end, self->public.lines[line].end)) };
}

gboolean
b32_slice_is (B32Slice slice, const char *word)
{
  return b32_slice_length (slice) == strlen (word) &&
         g_ascii_strncasecmp (slice.start, word, b32_slice_length (slice)) == 0;
}

static gpointer
look_up (B32Assembly *assembly, GHashTable *table, B32Slice slice)
{
  GString *word = g_string_truncate (((Assembly *) assembly)->word, 0);

  g_string_append_len (word, slice.start, (gssize) b32_slice_length (slice));
  return g_hash_table_lookup (table, word->str);
}

B32Symbol *
b32_assembly_lookup (B32Assembly *self, B32Slice name)
{
  return look_up (self, self->program->symbols_by_name, name);
}

const B32Instruction *
b32_assembly_find_instruction (B32Assembly *self, B32Slice word)
{
  return look_up (self, ((Assembly *) self)->instructions, word);
}

static void
note (B32Assembly *self, B32Slice where, B32Token token)
{
  if (!self->program->options.collect_tokens)
    return;

  token.range = b32_assembly_find_range ((Assembly *) self, where);
  g_array_append_val (self->program->tokens, token);
}

void
b32_assembly_note_instruction (B32Assembly *self, B32Slice where, const B32Instruction *instruction)
{
  Assembly *assembly = (Assembly *) self;

  assembly->line_flags[b32_assembly_find_line (assembly, where.start)] |= LINE_UNDERSTOOD;
  note (self, where, (B32Token){ B32_TOKEN_INSTRUCTION, .instruction = instruction });
}

void
b32_assembly_note_plausible (B32Assembly *self, B32Slice where)
{
  Assembly *assembly = (Assembly *) self;

  assembly->line_flags[b32_assembly_find_line (assembly, where.start)] |=
      LINE_UNDERSTOOD | LINE_FAILED;
}

void
b32_assembly_note_reference (B32Assembly *self, B32Slice where, const B32Symbol *symbol)
{
  note (self, where, (B32Token){ B32_TOKEN_REFERENCE, .symbol = symbol });
}

void
b32_assembly_note_number (B32Assembly *self, B32Slice where, gint64 number)
{
  note (self, where, (B32Token){ B32_TOKEN_NUMBER, .number = number });
}

void
b32_assembly_note_text (B32Assembly *self, B32Slice where)
{
  note (self, where, (B32Token){ B32_TOKEN_TEXT });
}

B32Symbol *
b32_assembly_define (B32Assembly *self, B32Slice name, B32SymbolKind kind, gint64 value)
{
  B32Symbol *symbol =
      b32_program_add_symbol (self->program, name.start, b32_slice_length (name), kind, value);

  if (symbol == NULL)
    {
      b32_assembly_error (self, name, _ ("“%s” is already defined on line %u"),
                          b32_assembly_quote (self, name),
                          b32_assembly_lookup (self, name)->definition.line + 1);
      return NULL;
    }

  symbol->definition = b32_assembly_find_range ((Assembly *) self, name);
  note (self, name, (B32Token){ B32_TOKEN_DEFINITION, .symbol = symbol });
  return symbol;
}

static int
compare_ranges (const B32Range *a, const B32Range *b)
{
  if (a->line != b->line)
    return a->line < b->line ? -1 : 1;
  return (a->column > b->column) - (a->column < b->column);
}

static int
compare_tokens (gconstpointer a, gconstpointer b)
{
  return compare_ranges (&((const B32Token *) a)->range, &((const B32Token *) b)->range);
}

static int
compare_diagnostics (gconstpointer a, gconstpointer b)
{
  return compare_ranges (&(*(B32Diagnostic *const *) a)->range,
                         &(*(B32Diagnostic *const *) b)->range);
}

static void
finish (Assembly *self)
{
  B32Program *program = self->public.program;
  B32Token *tokens;
  guint n_kept = 0;

  g_ptr_array_sort (program->diagnostics, compare_diagnostics);
  g_array_sort (program->tokens, compare_tokens);
  tokens = (B32Token *) program->tokens->data;
  for (guint i = 0; i < program->tokens->len; i++)
    if (n_kept == 0 || compare_tokens (&tokens[n_kept - 1], &tokens[i]) != 0)
      tokens[n_kept++] = tokens[i];
  g_array_set_size (program->tokens, n_kept);

  for (guint i = 0; i < self->public.n_lines; i++)
    if ((self->line_flags[i] & LINE_UNDERSTOOD) != 0)
      program->fit += self->line_flags[i] == LINE_UNDERSTOOD || self->public.has_signature ? 2 : 1;

  for (gsize i = 0; i < N_QUOTES; i++)
    g_string_free (self->quotes[i], TRUE);
  g_string_free (self->word, TRUE);
  g_string_free (self->text, TRUE);
  g_free (self->lines);
  g_hash_table_unref (self->instructions);
  g_free (self->line_flags);
}

B32Program *
b32_assemble (const B32Machine *machine, const char *text, const B32Options *options)
{
  Assembly self = {
    .public.program = b32_program_new (machine, options),
    .instructions = b32_name_table_new (TRUE),
    .word = g_string_new (NULL),
  };
  const B32Instruction *instruction;

  split_lines (&self, text);
  self.line_flags = g_new0 (guint8, self.public.n_lines);
  self.place = self.text->str;
  for (gsize i = 0; i < N_QUOTES; i++)
    self.quotes[i] = g_string_new (NULL);
  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    g_hash_table_insert (self.instructions, (gpointer) instruction->mnemonic,
                         (gpointer) instruction);

  machine->assemble (&self.public);
  finish (&self);

  return self.public.program;
}
