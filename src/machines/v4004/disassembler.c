/* Turns a V4004 executable back into source. What the assembler could have made comes out as text
 * that gives the same bytes. The language cannot express unpadded code or data, so for such a file
 * the text is only for reading, but the line map has the real addresses.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/disassembler.h"

#include "machines/v4004/instructions.h"

#include <glib/gi18n.h>
#include <string.h>

#define INSTRUCTION_COLUMN 8
#define COMMENT_COLUMN 26

typedef struct
{
  guint is_claimed : 1;     /* Part of an instruction. */
  guint is_instruction : 1; /* An instruction starts here. */
  guint is_target : 1;      /* A jump or a call leads here. */
  guint is_accessed : 1;    /* As data. */
  guint line_size;          /* The size of the source line that starts here; 0 if none does. */
  B32Symbol *label;
} ByteInfo;

typedef struct
{
  B32Program *program;
  guint length;
  gboolean is_padded;
  guint8 memory[MEMORY_SIZE];
  ByteInfo bytes[MEMORY_SIZE];
} Listing;

static gboolean
is_followed_by_padding (const Listing *self, const Instruction *instruction, guint address)
{
  return instruction->size == WORD_SIZE && address + LINE_SIZE <= self->length &&
         word_read (self->memory + address + WORD_SIZE) ==
             v4004_opcode_get_padding (instruction->opcode);
}

static gboolean
is_assembler_output (const Listing *self)
{
  Instruction instruction;

  for (guint address = 0; address < self->length; address += LINE_SIZE)
    if (!v4004_instruction_read (&instruction, self->memory, address) ||
        (instruction.size < LINE_SIZE && !is_followed_by_padding (self, &instruction, address)))
      return FALSE;
  return self->length % LINE_SIZE == 0;
}

/* Marks the bytes at @address as an instruction, if they are one and are not yet claimed. */
static gboolean
claim (Listing *self, guint address, Instruction *instruction)
{
  if (address >= self->length || !v4004_instruction_read (instruction, self->memory, address))
    return FALSE;
  for (guint i = 0; i < instruction->size; i++)
    if (self->bytes[address + i].is_claimed)
      return FALSE;

  for (guint i = 0; i < instruction->size; i++)
    self->bytes[address + i].is_claimed = TRUE;
  self->bytes[address].is_instruction = TRUE;

  if (instruction->operand <= LAST_WORD && instruction->encoding->form == FORM_TARGET)
    self->bytes[instruction->operand].is_target = TRUE;
  if (instruction->operand <= LAST_WORD && form_has_data_address (instruction->encoding->form))
    self->bytes[instruction->operand].is_accessed = TRUE;
  return TRUE;
}

/* Claims the instructions that can be reached from address 0. Code needs no alignment and may be
 * mixed with data, so a linear scan would go wrong. */
static void
follow_flow (Listing *self)
{
  guint pending[MEMORY_SIZE / LINE_SIZE + 1] = { 0 };
  guint n_pending = 1;
  Instruction instruction;

  while (n_pending > 0)
    for (guint address = pending[--n_pending]; claim (self, address, &instruction);
         address += instruction.size)
      {
        Mnemonic mnemonic = instruction.encoding->mnemonic;

        if (instruction.encoding->form == FORM_TARGET)
          pending[n_pending++] = instruction.operand;
        if (mnemonic == MNEMONIC_jmp || mnemonic == MNEMONIC_ret || mnemonic == MNEMONIC_end)
          break;
      }
}

static void
find_instructions (Listing *self)
{
  Instruction instruction;

  if (!self->is_padded)
    follow_flow (self);

  for (guint address = 0; address < self->length;)
    {
      const ByteInfo *byte = &self->bytes[address];

      if (self->is_padded || !byte->is_accessed)
        claim (self, address, &instruction);

      if (self->is_padded)
        address += LINE_SIZE;
      else if (byte->is_claimed || address == LAST_WORD + 1 || byte[1].is_claimed)
        address++;
      else
        address += WORD_SIZE;
    }
}

/* Whether a data slot lies at @address, among the code. A slot has the same bytes as "end", and is
 * never the file's last line, since trailing slots are not written. */
static gboolean
is_inner_slot (const Listing *self, guint address)
{
  const ByteInfo *byte = &self->bytes[address];

  return self->is_padded && byte->is_accessed && !byte->is_target &&
         word_read (self->memory + address) == 0 && address + LINE_SIZE < self->length;
}

static guint
measure_line (const Listing *self, guint address)
{
  const ByteInfo *byte = &self->bytes[address];
  Instruction instruction;

  if (self->is_padded)
    return LINE_SIZE;
  if (!byte->is_instruction)
    return address + 1 == self->length || byte[1].is_claimed || byte[1].is_accessed ? 1 : WORD_SIZE;

  v4004_instruction_read (&instruction, self->memory, address);
  if (is_followed_by_padding (self, &instruction, address) && byte[WORD_SIZE].is_instruction &&
      !byte[WORD_SIZE].is_target)
    return LINE_SIZE;
  return MIN (instruction.size, self->length - address);
}

static void
add_label (Listing *self, guint address, B32SymbolKind kind)
{
  g_autofree char *name = g_strdup_printf ("%c%04X", kind == B32_SYMBOL_CODE ? 'L' : '_', address);
  B32Symbol *label = b32_program_add_symbol (self->program, name, strlen (name), kind, address);

  label->size = kind == B32_SYMBOL_DATA ? WORD_SIZE : 0;
  self->bytes[address].label = label;
}

static void
plan_lines (Listing *self)
{
  guint address = 0;

  for (; address < self->length; address += self->bytes[address].line_size)
    {
      ByteInfo *byte = &self->bytes[address];

      if (is_inner_slot (self, address))
        byte->is_instruction = FALSE;
      byte->line_size = measure_line (self, address);

      if (byte->is_instruction ? byte->is_target : byte->is_accessed)
        add_label (self, address, byte->is_instruction ? B32_SYMBOL_CODE : B32_SYMBOL_DATA);
    }

  /* Slots after the code are not in the file, so infer them from the addresses that instructions
   * use. */
  for (; address + LINE_SIZE <= MEMORY_SIZE && self->bytes[address].is_accessed;
       address += LINE_SIZE)
    {
      self->bytes[address].line_size = LINE_SIZE;
      add_label (self, address, B32_SYMBOL_DATA);
    }
}

static void
pad_to (GString *text, gsize column)
{
  while (text->len < column)
    g_string_append_c (text, ' ');
}

static void
write_line (Listing *self, guint address, guint line, GString *source)
{
  const ByteInfo *byte = &self->bytes[address];
  g_autoptr (GString) text = g_string_new (NULL);
  Instruction instruction;

  if (byte->label != NULL)
    {
      byte->label->definition = (B32Range){ line, 0, (guint) strlen (byte->label->name) };
      g_string_append_printf (text, "%s:", byte->label->name);
    }
  if (byte->is_instruction && v4004_instruction_read (&instruction, self->memory, address))
    {
      pad_to (text, INSTRUCTION_COLUMN);
      v4004_instruction_format (&instruction, self->program, text);
    }

  pad_to (text, COMMENT_COLUMN);
  g_string_append_printf (source, "%s; %04X%s", text->str, address,
                          address < self->length ? " " : "");
  for (guint i = address; i < MIN (address + byte->line_size, self->length); i++)
    g_string_append_printf (source, " %02X", self->memory[i]);
  g_string_append_c (source, '\n');

  b32_program_add_line (self->program,
                        &(B32Line){ line, address, byte->line_size, byte->is_instruction });
}

static void
write_notice (GString *source)
{
  g_auto (GStrv) lines = g_strsplit (_ ("This file has unpadded instructions or data, which the\n"
                                        "language cannot express. Assembling this text gives\n"
                                        "different bytes, and data starts as zero."),
                                     "\n", 0);

  for (guint i = 0; lines[i] != NULL; i++)
    g_string_append_printf (source, "; %s\n", lines[i]);
  g_string_append_c (source, '\n');
}

void
v4004_disassembler_write (B32Program *program, GString *source)
{
  g_autofree Listing *self = g_new0 (Listing, 1);
  guint line = 0;

  self->program = program;
  self->length = MIN (program->image->len, MEMORY_SIZE);
  if (self->length > 0)
    memcpy (self->memory, program->image->data, self->length);
  self->is_padded = is_assembler_output (self);

  find_instructions (self);
  plan_lines (self);

  if (!self->is_padded)
    write_notice (source);
  for (gsize i = 0; i < source->len; i++)
    line += source->str[i] == '\n';

  for (guint address = 0; address < MEMORY_SIZE; address++)
    if (self->bytes[address].line_size > 0)
      write_line (self, address, line++, source);
}
