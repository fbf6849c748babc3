/* Tells the code in an executable from its data, by following where the machine can go.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/control-flow.h"

/* A 16-bit value below this is far more often a count than an address. */
#define LOWEST_POINTER 0x100

/* Bytes that nothing reaches count as code if this many instructions stand in a row. */
#define MIN_UNREACHED_INSTRUCTIONS 2

gboolean
b32_flow_find_offset (const Flow *self, guint address, guint *offset)
{
  *offset = address - self->program->origin;
  return *offset < self->program->image->len;
}

gboolean
b32_flow_read (const Flow *self, guint offset, Encoded *encoded)
{
  const Opcode *opcode;

  if (offset >= self->length ||
      !b32_encoded_read (encoded, self->program->image->data, self->length, offset, self->classic))
    return FALSE;

  /* STA ,X in its two-byte encoding runs, but its source would assemble to the one-byte form. */
  opcode = &b32_opcodes[encoded->opcode];
  if (opcode->mnemonic == MNEMONIC_STA && opcode->form == FORM_MEMORY &&
      encoded->selector == MODE_AT_X)
    return FALSE;
  return offset + b32_encoded_size (encoded) <= self->length;
}

gboolean
b32_flow_is_reference (const Flow *self, const Encoded *encoded)
{
  const Opcode *opcode = &b32_opcodes[encoded->opcode];
  guint offset;

  if (b32_encoded_value_size (encoded) != 2 ||
      !b32_flow_find_offset (self, encoded->value, &offset))
    return FALSE;
  if (opcode->form == FORM_TARGET || encoded->selector == MODE_ADDRESS)
    return TRUE;
  if (encoded->value < LOWEST_POINTER)
    return FALSE;
  if (opcode->form == FORM_MEMORY)
    return TRUE;

  /* D cannot point into memory, and often holds a screen cell that only looks like an address. */
  return opcode->reg != REG_D && (opcode->operation == OP_LOAD || opcode->operation == OP_CMP ||
                                  opcode->operation == OP_ADD);
}

static gboolean
falls_through (const Encoded *encoded)
{
  Mnemonic mnemonic = b32_opcodes[encoded->opcode].mnemonic;

  return mnemonic != MNEMONIC_JMP && mnemonic != MNEMONIC_RET && mnemonic != MNEMONIC_HALT;
}

static gboolean
is_unclaimed (const Flow *self, guint offset, const Encoded *encoded)
{
  for (guint i = 0; i < b32_encoded_size (encoded); i++)
    if (self->bytes[offset + i].role != ROLE_DATA)
      return FALSE;
  return TRUE;
}

/* Where two instructions overlap, the first to be found is shown, but both are followed. */
static void
claim (Flow *self, guint offset, const Encoded *encoded)
{
  if (!is_unclaimed (self, offset, encoded))
    return;

  for (guint i = 0; i < b32_encoded_size (encoded); i++)
    self->bytes[offset + i].role = i == 0 ? ROLE_OPCODE : ROLE_OPERAND;
  if (b32_flow_is_reference (self, encoded))
    self->bytes[encoded->value - self->program->origin].is_referenced = TRUE;
}

/* Claims all that can be reached from @start. Returns whether any of it is B32+. */
static gboolean
follow (Flow *self, guint start)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean is_extended = FALSE;

  g_array_append_val (pending, start);
  for (guint i = 0; i < pending->len; i++)
    {
      guint offset = g_array_index (pending, guint, i);
      Encoded encoded;

      while (!self->bytes[offset].is_visited && b32_flow_read (self, offset, &encoded))
        {
          guint target;

          self->bytes[offset].is_visited = TRUE;
          claim (self, offset, &encoded);
          is_extended |= encoded.opcode > LAST_CLASSIC_OPCODE;

          if (b32_opcodes[encoded.opcode].form == FORM_TARGET &&
              b32_flow_find_offset (self, encoded.value, &target))
            g_array_append_val (pending, target);
          if (!falls_through (&encoded))
            break;
          offset += b32_encoded_size (&encoded);
        }
    }
  return is_extended;
}

/* Whether the bytes at @offset, which nothing reaches, read as code: instructions that are not all
 * text, that jump only within the program, and that end properly or lead into other code. */
static gboolean
looks_like_code (const Flow *self, guint offset)
{
  gboolean is_text = TRUE;
  Encoded encoded;

  for (guint count = 1; self->bytes[offset].role == ROLE_DATA; count++)
    {
      guint target;

      if (self->bytes[offset].is_referenced || !b32_flow_read (self, offset, &encoded) ||
          !is_unclaimed (self, offset, &encoded))
        return FALSE;
      if (b32_opcodes[encoded.opcode].form == FORM_TARGET &&
          !b32_flow_find_offset (self, encoded.value, &target))
        return FALSE;

      is_text &= g_ascii_isprint (encoded.opcode);
      offset += b32_encoded_size (&encoded);
      if (!falls_through (&encoded))
        return (!is_text && count >= MIN_UNREACHED_INSTRUCTIONS) ||
               self->bytes[offset].role == ROLE_OPCODE;
    }
  return !is_text && self->bytes[offset].role == ROLE_OPCODE;
}

/* Tries each run of unclaimed bytes from its start only, since further in almost anything
 * decodes. */
static void
claim_unreachable_code (Flow *self)
{
  for (guint offset = 0; offset < self->length; offset++)
    if (self->bytes[offset].role == ROLE_DATA &&
        (offset == 0 || self->bytes[offset - 1].role != ROLE_DATA) &&
        looks_like_code (self, offset))
      follow (self, offset);
}

Flow *
b32_flow_new (const B32Program *program)
{
  Flow *self = g_new0 (Flow, 1);
  const GByteArray *image = program->image;
  guint entry;

  self->program = program;
  self->classic = program->options.classic;
  self->has_end = image->len > 0 && image->data[image->len - 1] == OPCODE_HALT;
  self->length = image->len - (self->has_end ? 1 : 0);
  self->bytes[self->length].role = ROLE_OPCODE;

  if (b32_flow_find_offset (self, program->entry, &entry))
    {
      self->bytes[entry].is_referenced = TRUE;
      /* Guessing at unreachable code must not turn a classic program into one that needs B32+. */
      if (!follow (self, entry))
        self->classic = TRUE;
    }
  else
    self->classic = TRUE;

  claim_unreachable_code (self);
  return self;
}
