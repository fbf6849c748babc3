/* The Reg16 assembler. The first pass defines the names; the second reads operands, start values
 * and texts.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/assembler.h"

#include "machines/reg16/dialect.h"
#include "machines/reg16/encoder.h"
#include "machines/reg16/image.h"
#include "machines/reg16/text.h"

#include <glib/gi18n.h>

typedef struct
{
  B32Assembly *assembly;
  /* These counts continue past the size of a full memory. */
  guint n_instructions;
  guint n_data;

  GArray *instructions; /* Instruction */
  GArray *data;         /* gint32 */
  GArray *strings;      /* String */
  GString *text;

  GPtrArray *string_names; /* B32Symbol */
  /* For each string index: the line, from 1, that defines it by number; else 0. */
  guint *string_lines;
} Assembler;

static gboolean
is_spelt_as_name (B32Slice name)
{
  gint64 value;

  return !b32_slice_is_empty (name) && !reg16_parse_integer (name, &value) && *name.start != '#' &&
         !b32_slice_has_prefix (name, "//") &&
         b32_slice_length (b32_lex_word (name, ",:;\"")) == b32_slice_length (name);
}

gboolean
reg16_name_is_valid (const char *name)
{
  for (const char *text = name; *text != '\0'; text = g_utf8_next_char (text))
    if (g_unichar_isspace (g_utf8_get_char (text)))
      return FALSE;
  return is_spelt_as_name (b32_slice_from_string (name));
}

/* @word without its colon if it is a label as other languages write it, else empty. */
static B32Slice
get_name_before_colon (B32Slice word)
{
  B32Slice name = b32_lex_word (word, ":");

  if (name.end + 1 != word.end || !is_spelt_as_name (name))
    name.end = name.start;
  return name;
}

static B32Symbol *
define_name (const Scanner *scanner, B32SymbolKind kind, guint value)
{
  B32Assembly *assembly = scanner->assembly;
  B32Slice word = reg16_scanner_peek (scanner);
  B32Slice name = get_name_before_colon (word);
  B32Diagnostic *diagnostic;

  if (is_spelt_as_name (word))
    return b32_assembly_define (assembly, word, kind, value);

  if (b32_slice_is_empty (word) && scanner->row != NULL)
    {
      b32_assembly_error (assembly, scanner->first, _ ("%s needs an operand: %s"),
                          scanner->row->mnemonic, scanner->row->operands);
      return NULL;
    }

  diagnostic = b32_assembly_error (assembly, word,
                                   _ ("“%s” cannot be a name: a name is not a number, has no "
                                      "colon, semicolon or quote, and does not begin with “#”"),
                                   b32_assembly_quote (assembly, word));
  if (b32_slice_is_empty (name))
    return NULL;

  b32_offer_replacement (assembly, diagnostic, word, "%.*s", (int) b32_slice_length (name),
                         name.start);
  return b32_assembly_define (assembly, name, kind, value);
}

static void
define_string (Assembler *self, const Scanner *scanner, guint line)
{
  B32Slice word = reg16_scanner_peek (scanner);
  gint64 index;

  if (!reg16_parse_integer (word, &index))
    {
      B32Symbol *symbol = define_name (scanner, B32_SYMBOL_STRING, 0);

      if (symbol != NULL)
        g_ptr_array_add (self->string_names, symbol);
    }
  else if (index < 0 || index >= MEMORY_SIZE)
    b32_assembly_error (self->assembly, word, _ ("there is no string %s; they run from 0 to 16383"),
                        b32_assembly_quote (self->assembly, word));
  else if (self->string_lines[index] != 0)
    b32_assembly_error (self->assembly, word, _ ("string %d is already defined on line %u"),
                        (int) index, self->string_lines[index]);
  else
    self->string_lines[index] = line + 1;
}

/* Gives named strings the indices that no line, earlier or later, defines by number. */
static void
place_named_strings (Assembler *self)
{
  guint index = 0;

  for (guint i = 0; i < self->string_names->len; i++, index++)
    {
      B32Symbol *symbol = self->string_names->pdata[i];

      while (index < MEMORY_SIZE && self->string_lines[index] != 0)
        index++;
      symbol->value = index;
    }
}

/* Reports a label written as "name:", but defines it, which spares an error at each use. */
static gboolean
reject_colon_label (Assembler *self, const Scanner *scanner)
{
  B32Slice name = get_name_before_colon (scanner->first);
  B32Slice after = b32_lex_trim (scanner->rest);
  B32Slice replaced = { name.start, b32_slice_is_empty (after) ? scanner->first.end : after.start };
  g_autofree char *written = NULL;
  g_autofree char *fixed = NULL;

  if (b32_slice_is_empty (name))
    return FALSE;

  written = b32_slice_dup (name);
  fixed = g_strconcat ("label ", written, b32_slice_is_empty (after) ? "" : "\n        ", NULL);
  b32_assembly_offer_fix (
      self->assembly,
      b32_assembly_error (self->assembly, scanner->first,
                          _ ("a label has a line of its own, and is written “label %s”"),
                          b32_assembly_quote (self->assembly, name)),
      _ ("Write it as a label line"), replaced, fixed);
  b32_assembly_define (self->assembly, name, B32_SYMBOL_CODE, self->n_instructions);
  return TRUE;
}

/* The keyword that an unknown first word is a typing mistake for, or N_MNEMONICS. */
static Op
guess_keyword (const Scanner *scanner)
{
  const B32Instruction *meant =
      b32_assembly_correct_instruction (scanner->assembly, scanner->first);

  return meant != NULL && meant->is_directive ? (Op) (meant - reg16_mnemonics) : N_MNEMONICS;
}

/* Reports a line that begins with no op or keyword, and returns what it is best taken for, so that
 * a misspelt keyword still defines its name. */
static Op
reject_first_word (Assembler *self, const Scanner *scanner)
{
  B32Slice name = reg16_scanner_peek (scanner);

  if (b32_reject_foreign_comment (self->assembly, scanner->first) ||
      reject_colon_label (self, scanner))
    return N_MNEMONICS;

  b32_dialect_report_unknown (&reg16_dialect, self->assembly, scanner->first, scanner->rest);
  if (!is_spelt_as_name (name) || b32_assembly_lookup (self->assembly, name) != NULL)
    return N_MNEMONICS;
  return guess_keyword (scanner);
}

static void
define_line (Assembler *self, const Scanner *scanner, guint line)
{
  Op op = scanner->row != NULL ? reg16_scanner_get_op (scanner) : reject_first_word (self, scanner);

  if (op == KEYWORD_LABEL)
    define_name (scanner, B32_SYMBOL_CODE, self->n_instructions);
  else if (op == KEYWORD_STRING)
    define_string (self, scanner, line);
  else if (op == KEYWORD_DATA)
    {
      B32Symbol *symbol = define_name (scanner, B32_SYMBOL_DATA, self->n_data);

      if (symbol != NULL)
        symbol->size = 1;
      if (self->n_data++ == MEMORY_SIZE)
        b32_assembly_error (self->assembly, scanner->first,
                            _ ("the data memory is full: it holds 16384 words"));
    }
  else if (op < N_OPS && self->n_instructions++ == MEMORY_SIZE)
    b32_assembly_error (self->assembly, scanner->first,
                        _ ("the program memory is full: it holds 16384 instructions"));
}

/* Gives @entry the next place in @memory, if there is one. */
static void
add_entry (Assembler *self, GArray *memory, const void *entry, guint line)
{
  if (memory->len == MEMORY_SIZE)
    return;

  b32_assembly_add_line (self->assembly, self->assembly->lines[line], memory->len, 1,
                         memory == self->instructions);
  g_array_append_vals (memory, entry, 1);
}

static void
read_data (Assembler *self, Scanner *scanner, guint line)
{
  gint32 value = 0;

  reg16_scanner_take (scanner);
  if (reg16_scanner_looks_numeric (reg16_scanner_peek (scanner)))
    reg16_scanner_read_number (scanner, reg16_scanner_take (scanner), &value);
  reg16_scanner_finish (scanner);
  add_entry (self, self->data, &value, line);
}

static void
read_string (Assembler *self, Scanner *scanner)
{
  B32Slice word = reg16_scanner_take (scanner);
  const B32Symbol *symbol = b32_assembly_lookup (self->assembly, word);
  String string = { (guint32) self->text->len };
  gint64 index = -1;

  if (symbol != NULL)
    index = symbol->value;
  else if (reg16_parse_integer (word, &index))
    b32_assembly_add_number_token (self->assembly, word, index);

  if (symbol != NULL && index == MEMORY_SIZE)
    b32_assembly_error (self->assembly, word,
                        _ ("the string memory is full: it holds 16384 strings"));
  if (b32_slice_has_prefix (scanner->rest, ","))
    b32_skip_separator (self->assembly, &scanner->rest);

  reg16_text_read (scanner, self->text);
  string.length = (guint32) self->text->len - string.offset;
  if (index < 0 || index >= MEMORY_SIZE)
    return;

  g_array_set_size (self->strings, MAX (self->strings->len, (guint) index + 1));
  g_array_index (self->strings, String, index) = string;
}

/* Adds tokens for the names after a misspelt op, so that renaming finds them. */
static void
add_reference_tokens (Scanner *scanner)
{
  if (b32_slice_is_empty (scanner->first) || *scanner->first.start == ';' ||
      guess_keyword (scanner) != N_MNEMONICS)
    return;

  for (B32Slice word = reg16_scanner_peek (scanner); !b32_slice_is_empty (word);
       word = reg16_scanner_peek (scanner))
    {
      const B32Symbol *symbol = b32_assembly_lookup (scanner->assembly, word);

      if (symbol != NULL)
        b32_assembly_add_reference_token (scanner->assembly, word, symbol);
      scanner->rest.start = word.end;
    }
}

static void
read_line (Assembler *self, Scanner *scanner, guint line)
{
  Op op = reg16_scanner_get_op (scanner);

  if (scanner->row != NULL)
    b32_assembly_add_instruction_token (self->assembly, scanner->first, scanner->row);

  if (op < N_OPS)
    {
      Instruction instruction = reg16_encode (scanner);

      add_entry (self, self->instructions, &instruction, line);
    }
  else if (op == KEYWORD_DATA)
    read_data (self, scanner, line);
  else if (op == KEYWORD_STRING)
    read_string (self, scanner);
  else if (op == KEYWORD_LABEL)
    {
      reg16_scanner_take (scanner);
      reg16_scanner_finish (scanner);
    }
  else
    add_reference_tokens (scanner);

  if (!b32_slice_is_empty (scanner->comment))
    b32_assembly_add_text_token (self->assembly, scanner->comment);
}

static void
write_image (const Assembler *self)
{
  Image image = {
    .n_instructions = self->instructions->len,
    .n_data = self->data->len,
    .n_strings = self->strings->len,
    .text_length = (guint32) self->text->len,
    .instructions = (const void *) self->instructions->data,
    .data = (const void *) self->data->data,
    .strings = (const void *) self->strings->data,
    .text = self->text->str,
  };

  reg16_image_write (&image, self->assembly->program);
}

void
reg16_assemble (B32Assembly *assembly)
{
  g_autoptr (GArray) instructions = g_array_new (FALSE, FALSE, sizeof (Instruction));
  g_autoptr (GArray) data = g_array_new (FALSE, FALSE, sizeof (gint32));
  g_autoptr (GArray) strings = g_array_new (FALSE, TRUE, sizeof (String));
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) string_names = g_ptr_array_new ();
  g_autofree guint *string_lines = g_new0 (guint, MEMORY_SIZE);
  Assembler self = {
    assembly, 0, 0, instructions, data, strings, text, string_names, string_lines,
  };
  Scanner scanner;

  for (guint line = 0; line < assembly->n_lines; line++)
    {
      reg16_scanner_init (&scanner, assembly, line);
      if (!b32_slice_is_empty (scanner.first))
        define_line (&self, &scanner, line);
    }
  place_named_strings (&self);

  for (guint line = 0; line < assembly->n_lines; line++)
    {
      reg16_scanner_init (&scanner, assembly, line);
      read_line (&self, &scanner, line);
    }
  write_image (&self);
}
