/* Defines names and binds their uses, and works out what an unknown word was meant to be.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/number.h"
#include "machines/b32/assembler/dialect.h"
#include "machines/b32/assembler/scanner.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_HEX_DIGITS 4

/* In bytes. Each error about a name after END copies that statement into its fix. */
#define MAX_MOVED_END 1000

static gboolean
is_spelt_as_name (B32Slice name)
{
  for (const char *text = name.start; text < name.end; text++)
    if (!g_ascii_isalnum (*text) && *text != '_')
      return FALSE;
  return !b32_slice_is_empty (name) && !g_ascii_isdigit (*name.start);
}

gboolean
b32_name_is_valid (const char *name)
{
  B32Slice slice = b32_slice_from_string (name);

  return is_spelt_as_name (slice) && b32_scan_register (slice) == REG_NONE;
}

static char *
non_symbol_key (B32Slice word)
{
  return g_ascii_strup (word.start, (gssize) b32_slice_length (word));
}

static NonSymbol
find_non_symbol (const Assembler *self, B32Slice word)
{
  g_autofree char *key = non_symbol_key (word);

  return GPOINTER_TO_UINT (g_hash_table_lookup (self->non_symbols, key));
}

void
b32_symbols_add_non_symbol (Assembler *self, B32Slice word, NonSymbol non_symbol)
{
  g_hash_table_insert (self->non_symbols, non_symbol_key (word), GUINT_TO_POINTER (non_symbol));
}

Definition *
b32_symbols_define (Assembler *self, B32Slice name, B32SymbolKind kind)
{
  Definition definition = { .name = name, .statement = self->statements->len };

  if (!is_spelt_as_name (name))
    ERROR (name,
           _ ("“%s” cannot be a name: use the letters A to Z, digits and “_”, and begin with a "
              "letter or “_”"),
           QUOTE (name));
  else if (b32_scan_register (name) != REG_NONE)
    ERROR (name, _ ("“%s” is a register, so it cannot be a name"), QUOTE (name));
  else
    definition.symbol = b32_assembly_define (self->assembly, name, kind, 0);

  if (definition.symbol == NULL)
    {
      b32_symbols_add_non_symbol (self, name, NON_SYMBOL_REPORTED);
      return NULL;
    }

  g_array_append_val (self->definitions, definition);
  return assembler_get_definition (self, definition.symbol->index);
}

void
b32_report_unknown_instruction (Assembler *self, B32Slice word)
{
  if (b32_assembly_correct_instruction (self->assembly, word) == &b32_mnemonics[MNEMONIC_END])
    self->has_misspelt_end = TRUE;

  /* A source from a 6502 or x86 book is nearer to B32 than to the other machines. */
  if (b32_foreign_word_find (word, NULL))
    b32_assembly_add_partial_match (self->assembly, word);
  b32_dialect_report_unknown (&b32_dialect, self->assembly, word, b32_scan_rest (word.end));
}

char *
b32_correct_statement (const Assembler *self, B32Slice word, B32Slice *replaced)
{
  B32Slice operands = b32_scan_rest (word.end);
  const B32Instruction *meant;

  *replaced = (B32Slice){ word.start, operands.end };
  if (b32_foreign_word_find (word, NULL))
    return b32_dialect_translate (&b32_dialect, word, operands);

  *replaced = word;
  meant = b32_assembly_correct_instruction (self->assembly, word);
  return meant != NULL && (*meant->operands == '\0') == b32_slice_is_empty (operands)
             ? g_strdup (meant->mnemonic)
             : NULL;
}

static void
offer_colon (Assembler *self, B32Diagnostic *diagnostic, B32Slice name)
{
  b32_assembly_offer_fix (self->assembly, diagnostic, _ ("Add a colon"),
                          (B32Slice){ name.end, name.end }, ":");
}

void
b32_report_missing_colon (Assembler *self, B32Slice name)
{
  offer_colon (self, ERROR (name, _ ("“%s” needs a colon to be a label here"), QUOTE (name)), name);
}

/* A000 and FF are numbers without their $, but Add and Face are more likely labels. */
static gboolean
looks_hexadecimal (const Node *node)
{
  gboolean has_digit = FALSE;
  gboolean has_upper = FALSE;
  gboolean has_lower = FALSE;

  for (const char *text = node->where.start; text < node->where.end; text++)
    {
      if (!g_ascii_isxdigit (*text))
        return FALSE;
      has_digit |= g_ascii_isdigit (*text);
      has_upper |= g_ascii_isupper (*text);
      has_lower |= g_ascii_islower (*text);
    }
  return b32_slice_length (node->where) <= MAX_HEX_DIGITS &&
         (has_digit || (node->use != USE_TARGET && has_upper != has_lower));
}

/* Marks the suggested label as used, so that the typo does not also make it look unused. */
static void
report_unknown_name (Assembler *self, B32Slice name)
{
  const B32Symbol *meant = b32_assembly_report_unknown_label (self->assembly, name);

  if (meant != NULL)
    assembler_get_definition (self, meant->index)->is_referenced = TRUE;
}

/* END also stops the machine, so the fix that moves it leaves a HALT in its place. */
static void
report_after_end (Assembler *self, B32Slice name)
{
  B32Diagnostic *diagnostic = ERROR (
      name,
      _ ("“%s” comes after END, which ends the source; stop with HALT there, and put END on the last line"),
      QUOTE (name));
  g_autoptr (GString) moved = NULL;

  if (diagnostic == NULL || b32_slice_is_empty (self->end) ||
      b32_slice_length (self->end) > MAX_MOVED_END)
    return;

  b32_assembly_offer_fix (self->assembly, diagnostic,
                          self->has_second_end ? NULL
                                               : _ ("Halt There, and Move END to the Last Line"),
                          self->end, "HALT");
  if (self->has_second_end)
    return;

  moved = g_string_new ("\n        ");
  g_string_append_len (moved, self->end.start, (gssize) b32_slice_length (self->end));
  b32_assembly_extend_fix (self->assembly, diagnostic,
                           (B32Slice){ self->source_end, self->source_end }, moved->str);
}

static void
report_unbound (Assembler *self, const Node *node)
{
  B32Slice name = node->where;
  NonSymbol non_symbol = find_non_symbol (self, name);
  gint64 value;

  if (non_symbol == NON_SYMBOL_LONE)
    b32_symbols_add_non_symbol (self, name, NON_SYMBOL_LONE_USED);
  else if (non_symbol == NON_SYMBOL_AFTER_END)
    report_after_end (self, name);
  else if (non_symbol != NON_SYMBOL_NONE)
    return;
  else if (b32_scan_register (name) != REG_NONE)
    ERROR (name, _ ("“%s” is a register, and cannot be part of a value or an address"),
           QUOTE (name));
  else if (node->use != USE_TARGET && !looks_hexadecimal (node) &&
           b32_foreign_word_is_register (name))
    ERROR (name, _ ("no label is named “%s”, and B32’s registers are A, B, D, X and Y"),
           QUOTE (name));
  else if (node->use != USE_TARGET &&
           b32_number_parse_foreign (name.start, b32_slice_length (name), &value) != 0)
    b32_report_bad_number (self, name);
  else if (looks_hexadecimal (node))
    b32_offer_prefix (self,
                      ERROR (name,
                             _ ("no label is named “%s”; a hexadecimal number begins with “$”"),
                             QUOTE (name)),
                      name, node->use == USE_LOADED_ADDRESS ? "#$" : "$");
  else
    report_unknown_name (self, name);
}

static B32Symbol *
add_reference (Assembler *self, B32Slice name)
{
  B32Symbol *symbol = b32_assembly_lookup (self->assembly, name);

  if (symbol != NULL)
    {
      assembler_get_definition (self, symbol->index)->is_referenced = TRUE;
      b32_assembly_add_reference_token (self->assembly, name, symbol);
    }
  return symbol;
}

void
b32_symbols_bind (Assembler *self)
{
  for (guint i = 0; i < self->nodes->len; i++)
    {
      Node *node = &g_array_index (self->nodes, Node, i);

      if (node->kind == NODE_NAME && (node->symbol = add_reference (self, node->where)) == NULL)
        report_unbound (self, node);
    }

  for (guint i = 0; i < self->skipped_words->len; i++)
    add_reference (self, g_array_index (self->skipped_words, B32Slice, i));

  for (guint i = 0; i < self->lone_words->len; i++)
    {
      B32Slice word = g_array_index (self->lone_words, B32Slice, i);

      if (find_non_symbol (self, word) == NON_SYMBOL_LONE_USED)
        b32_report_missing_colon (self, word);
      else
        b32_report_unknown_instruction (self, word);
    }
}

/* A label without a colon may be a misspelt instruction, unless a real one follows it. */
static void
report_unused (Assembler *self, B32Slice name)
{
  B32Slice rest = b32_scan_rest (skip_blanks (name.end));
  g_autofree char *meant = NULL;
  B32Slice replaced;

  /* In "JSR Sleep", the word that was taken for an instruction is also a label. */
  if (!b32_slice_is_empty (rest) && b32_assembly_lookup (self->assembly, rest) == NULL)
    return;

  if (self->program->n_warnings < B32_MAX_DIAGNOSTICS)
    meant = b32_correct_statement (self, name, &replaced);

  if (meant == NULL)
    offer_colon (
        self,
        WARNING (name,
                 _ ("“%s” is taken for a label, but nothing refers to it; is it a misspelt "
                    "instruction?"),
                 QUOTE (name)),
        name);
  else
    b32_assembly_offer_fix (
        self->assembly,
        WARNING (name,
                 _ ("“%s” is taken for a label, but nothing refers to it; did you mean “%s”?"),
                 QUOTE (name), meant),
        NULL, replaced, meant);
}

void
b32_symbols_report_unused (Assembler *self)
{
  for (guint i = 0; i < self->definitions->len; i++)
    {
      const Definition *definition = assembler_get_definition (self, i);

      if (definition->lacks_colon && !definition->is_referenced)
        report_unused (self, definition->name);
    }
}
