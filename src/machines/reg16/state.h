/* The state of a Reg16 machine, and how a debugger reads and changes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/reg16/image.h"

/* The registers that a debugger sees, after 0 to 15. */
enum
{
  INDEX_IP = N_GENERAL_REGISTERS,
  INDEX_SP,
  N_REGISTERS
};

typedef struct
{
  B32State base;
  gint32 registers[N_GENERAL_REGISTERS];
  guint32 sp; /* How many entries the stack holds. */
  gint32 data[MEMORY_SIZE];
  gint32 stack[MEMORY_SIZE];
  guint8 returns[MEMORY_SIZE / 8]; /* A bit for each place on the stack, set if a call wrote it. */
} State;

void reg16_state_reset (B32State *state, const B32Program *program, guint64 seed);
gint64 reg16_state_get_register (const B32State *state, guint index);
void reg16_state_set_register (B32State *state, guint index, gint64 value);
gint64 reg16_state_get_cell (const B32State *state, guint32 address);
void reg16_state_set_cell (B32State *state, guint32 address, gint64 value);
guint32 reg16_state_list_stack (const B32State *state, GArray *entries);
guint reg16_state_format_instruction (const B32State *state, const B32Program *program,
                                      guint32 address, GString *text);
