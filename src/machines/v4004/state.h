/* The state of a V4004, and how a debugger reads and changes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/v4004/instructions.h"

#define STACK_START 0x3FE
#define STACK_LIMIT 0x380
#define STACK_WORDS ((STACK_START - STACK_LIMIT) / WORD_SIZE)

#define SIGN_BIT 0x8000

enum
{
  FLAG_ZERO = 8,
  FLAG_NEGATIVE = 4,
  FLAG_PARITY = 2,
  FLAG_OVERFLOW = 1,
};

/* The registers that a debugger sees, after A to D. */
enum
{
  INDEX_IP = N_GENERAL_REGISTERS,
  INDEX_SP,
  INDEX_F,
  N_REGISTERS
};

typedef struct
{
  B32State base;
  /* 16-bit values, kept in 32 bits because hosts are quicker with those. */
  guint32 registers[N_GENERAL_REGISTERS];
  guint16 sp;
  guint8 flags;
  guint8 prompted; /* The tin at the IP has printed its prompt. */
  /* By depth: the return address that a call pushed there, or 0 after a push. */
  guint16 returns[STACK_WORDS];
  guint8 memory[MEMORY_SIZE];
} State;

/* In words. */
static inline guint
state_get_depth (const State *self)
{
  return (STACK_START - (guint) self->sp) / WORD_SIZE;
}

void v4004_state_reset (B32State *state, const B32Program *program, guint64 seed);
gint64 v4004_state_get_register (const B32State *state, guint index);
void v4004_state_set_register (B32State *state, guint index, gint64 value);
gint64 v4004_state_get_cell (const B32State *state, guint32 address);
void v4004_state_set_cell (B32State *state, guint32 address, gint64 value);
guint32 v4004_state_list_stack (const B32State *state, GArray *entries);
guint v4004_state_format_instruction (const B32State *state, const B32Program *program,
                                      guint32 address, GString *text);
