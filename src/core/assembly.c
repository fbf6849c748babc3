/* Runs a machine's assembler, and keeps its symbols and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <string.h>

#include "core/assembly-private.h"
#include "core/machine.h"
#include "core/name-table.h"

static gpointer
look_up (B32Assembly *assembly, GHashTable *table, B32Slice slice)
{
  GString *word = g_string_truncate (((Assembly *) assembly)->key, 0);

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
add_token (B32Assembly *self, B32Slice where, B32Token token)
{
  if (!self->program->options.collect_tokens)
    return;

  token.range = b32_assembly_find_range ((Assembly *) self, where);

  /* Tokens are kept for files only, since an expansion's columns are not those of its file. */
  if (b32_program_get_file (self->program, token.range.source)->index == token.range.source)
    g_array_append_val (self->program->tokens, token);
}

void
b32_assembly_add_instruction_token (B32Assembly *self, B32Slice where,
                                    const B32Instruction *instruction)
{
  b32_assembly_flag_line ((Assembly *) self, where.start, LINE_HAS_INSTRUCTION);
  add_token (self, where, (B32Token){ B32_TOKEN_INSTRUCTION, .instruction = instruction });
}

void
b32_assembly_add_partial_match (B32Assembly *self, B32Slice where)
{
  b32_assembly_flag_line ((Assembly *) self, where.start, LINE_HAS_INSTRUCTION | LINE_HAS_ERROR);
}

void
b32_assembly_add_reference_token (B32Assembly *self, B32Slice where, const B32Symbol *symbol)
{
  add_token (self, where, (B32Token){ B32_TOKEN_REFERENCE, .symbol = symbol });
}

void
b32_assembly_add_number_token (B32Assembly *self, B32Slice where, gint64 number)
{
  add_token (self, where, (B32Token){ B32_TOKEN_NUMBER, .number = number });
}

void
b32_assembly_add_text_token (B32Assembly *self, B32Slice where)
{
  add_token (self, where, (B32Token){ B32_TOKEN_TEXT });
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
  add_token (self, name, (B32Token){ B32_TOKEN_DEFINITION, .symbol = symbol });
  return symbol;
}

B32Program *
b32_assemble_file (const B32Machine *machine, const char *name, const B32SourceProvider *provider,
                   const B32Options *options)
{
  Assembly self = { .provider = provider };
  const B32Instruction *instruction;

  g_return_val_if_fail (machine != NULL && name != NULL && provider != NULL, NULL);

  self.public.program = b32_program_new (machine, options);
  self.instructions = b32_name_table_new (TRUE);
  self.key = g_string_new (NULL);
  for (gsize i = 0; i < N_QUOTES; i++)
    self.quotes[i] = g_string_new (NULL);
  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    g_hash_table_insert (self.instructions, (gpointer) instruction->mnemonic,
                         (gpointer) instruction);

  b32_assembly_open_main (&self, name);
  machine->assemble (&self.public);
  b32_assembly_close_sources (&self);
  b32_program_sort (self.public.program);

  for (gsize i = 0; i < N_QUOTES; i++)
    g_string_free (self.quotes[i], TRUE);
  g_string_free (self.key, TRUE);
  g_hash_table_unref (self.instructions);
  return self.public.program;
}

B32Program *
b32_assemble (const B32Machine *machine, const char *text, const B32Options *options)
{
  B32SourceProvider provider = b32_source_provider_for_text (text);

  g_return_val_if_fail (text != NULL, NULL);

  return b32_assemble_file (machine, "", &provider, options);
}
