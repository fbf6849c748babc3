/* Runs the passes of the B32 assembler, and holds the last one, which writes the bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/assembler-private.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_RESERVED_LINES (1U << 18)

static void
report_range (Assembler *self, const Statement *statement, B32Slice where, gint64 value, guint size)
{
  const Opcode *opcode = &b32_opcodes[statement->encoded.opcode];
  int max = size == 1 ? G_MAXUINT8 : G_MAXUINT16;
  int min = value < 0 ? -(max + 1) / 2 : 0;
  g_autofree char *number = g_strdup_printf ("%" G_GINT64_FORMAT, value);
  g_autofree char *shown = b32_slice_equals (where, number)
                               ? g_strdup (number)
                               : g_strdup_printf ("%s (%s)", QUOTE (where), number);

  if (opcode->form == FORM_IMMEDIATE && opcode->reg != REG_NONE)
    /* Translators: a number, then a register. */
    ERROR (where, _ ("%s does not fit in %s, which holds %d to %d"), shown,
           b32_register_names[opcode->reg], min, max);
  else if (size == 1)
    ERROR (where, _ ("%s does not fit in a byte, which holds %d to %d"), shown, min, max);
  else
    ERROR (where, _ ("%s does not fit in a word, which holds %d to %d"), shown, min, max);
}

/* The statement's value number @index as @size bytes; 0 after an error. */
static guint16
get_value (Assembler *self, const Statement *statement, guint index, guint size)
{
  const Expression *expression = assembler_get_value (self, statement, index);
  gint64 limit = size == 1 ? 0x100 : 0x10000;
  gint64 value;

  if (!b32_evaluate (self, expression, &value))
    return 0;
  if (value >= -limit / 2 && value < limit)
    return (guint16) (value & (limit - 1));

  report_range (self, statement, expression->where, value, size);
  return 0;
}

static void
write_list (Assembler *self, const Statement *statement, guint8 *bytes)
{
  guint item_size = statement_get_item_size (statement);

  for (guint i = 0, offset = 0; i < statement->count; i++)
    {
      const Expression *item = assembler_get_value (self, statement, i);
      guint16 value = item->is_text ? 0 : GUINT16_TO_LE (get_value (self, statement, i, item_size));
      guint size = item->is_text ? item->count : item_size;

      if (bytes != NULL && size > 0)
        memcpy (bytes + offset,
                item->is_text ? self->characters->data + item->first : (guint8 *) &value, size);
      offset += size;
    }
}

/* @bytes is NULL for a statement past the end of memory, whose values are only checked. */
static void
write_statement (Assembler *self, const Statement *statement, guint8 *bytes)
{
  Encoded encoded = statement->encoded;

  if (statement_get_item_size (statement) > 0)
    write_list (self, statement, bytes);
  else if (statement->mnemonic == MNEMONIC_END && statement->count > 0)
    self->program->entry = get_value (self, statement, 0, 2);
  else if (encoded.opcode != 0 && statement->count > 0)
    encoded.value = get_value (self, statement, 0, b32_encoded_value_size (&encoded));

  if (encoded.opcode != 0 && bytes != NULL)
    b32_encoded_write (&encoded, bytes);
}

static void
write_image (Assembler *self)
{
  B32Program *program = self->program;
  guint n_statements = self->statements->len - 1;
  guint32 start = assembler_get_statement (self, 0)->address;
  guint32 size = assembler_get_statement (self, n_statements)->address - start;

  g_byte_array_set_size (program->image, size);
  if (size > 0)
    memset (program->image->data, 0, size);

  for (guint i = 0; i < n_statements; i++)
    {
      const Statement *statement = assembler_get_statement (self, i);
      gboolean has_room =
          statement->size > 0 && statement->address + statement->size <= MEMORY_SIZE;

      write_statement (self, statement,
                       has_room ? program->image->data + (statement->address - start) : NULL);
      if (has_room)
        b32_assembly_add_line (self->assembly, statement->where, statement->address,
                               statement->size, !statement_is_data (statement));
    }
}

/* Where the program most likely starts: at Start or Main, or else at its first instruction. */
static char *
guess_entry (Assembler *self)
{
  const B32Symbol *symbol = b32_program_find_symbol (self->program, "Start");
  guint first = 0;

  if (symbol == NULL)
    symbol = b32_program_find_symbol (self->program, "Main");
  while (first + 1 < self->statements->len &&
         assembler_get_statement (self, first)->encoded.opcode == 0)
    first++;

  for (guint i = 0; i < self->definitions->len; i++)
    if ((symbol == NULL || symbol->kind != B32_SYMBOL_CODE) &&
        assembler_get_definition (self, i)->symbol->value ==
            assembler_get_statement (self, first)->address)
      symbol = assembler_get_definition (self, i)->symbol;

  if (symbol == NULL || symbol->kind != B32_SYMBOL_CODE)
    return g_strdup_printf ("$%04X", assembler_get_statement (self, first)->address);

  assembler_get_definition (self, symbol->index)->is_referenced = TRUE;
  return g_strdup (symbol->name);
}

static void
check_end (Assembler *self)
{
  g_autofree char *entry = NULL;
  g_autofree char *end = NULL;

  if (self->bare_end.start == NULL && (self->has_ended || self->has_misspelt_end))
    return;

  entry = guess_entry (self);
  end = g_strconcat ("END ", entry, NULL);
  if (self->bare_end.start != NULL)
    b32_assembly_offer_fix (
        self->assembly,
        ERROR (self->bare_end, _ ("END needs the label where the program starts, as in “%s”"), end),
        NULL, self->bare_end, end);
  else
    {
      B32Slice where = { self->source_end, self->source_end };
      g_autofree char *title = g_strdup_printf (_ ("Add “%s”"), end);
      g_autofree char *text = g_strconcat ("\n        ", end, NULL);

      b32_assembly_offer_fix (
          self->assembly,
          ERROR (where, _ ("END is missing: the last line says where to start, as in “%s”"), end),
          title, where, text);
    }
}

void
b32_assembler_run (B32Assembly *assembly)
{
  /* The arrays need about one entry a line. Reserving that saves copying them as they grow. */
  guint room = MIN (assembly->n_lines, MAX_RESERVED_LINES);
  g_autoptr (GArray) nodes = g_array_sized_new (FALSE, FALSE, sizeof (Node), room);
  g_autoptr (GArray) values = g_array_sized_new (FALSE, FALSE, sizeof (Expression), room);
  g_autoptr (GArray) statements = g_array_sized_new (FALSE, FALSE, sizeof (Statement), room);
  g_autoptr (GArray) definitions = g_array_new (FALSE, FALSE, sizeof (Definition));
  g_autoptr (GByteArray) characters = g_byte_array_new ();
  g_autoptr (GHashTable) non_symbols =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) lone_words = g_array_new (FALSE, FALSE, sizeof (B32Slice));
  g_autoptr (GArray) skipped_words = g_array_new (FALSE, FALSE, sizeof (B32Slice));
  /* A sentinel that takes no room, and gives an address to labels after the last real statement. */
  const Statement last = { .mnemonic = MNEMONIC_ORG };
  Assembler self = {
    .assembly = assembly,
    .program = assembly->program,
    .classic = assembly->program->options.classic,
    .nodes = nodes,
    .values = values,
    .statements = statements,
    .definitions = definitions,
    .characters = characters,
    .non_symbols = non_symbols,
    .lone_words = lone_words,
    .skipped_words = skipped_words,
    .source_end = assembly->lines[0].end,
  };

  for (; self.line < assembly->n_lines; self.line++)
    {
      self.cursor = assembly->lines[self.line].start;
      b32_parse_line (&self);
    }
  g_array_append_val (statements, last);

  b32_symbols_bind (&self);
  b32_assign_addresses (&self);
  write_image (&self);
  check_end (&self);
  b32_symbols_report_unused (&self);
}
