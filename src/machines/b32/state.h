/* The state of a B32 machine, and how a debugger reads and changes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/screen.h"
#include "machines/b32/instructions.h"

#define STACK_START 0xFF00
#define STACK_LIMIT 0xF000

/* The bits of CF. */
#define COMPARE_EQUAL 1U
#define COMPARE_NOT_EQUAL 2U
#define COMPARE_LESS 4U
#define COMPARE_GREATER 8U

/* The bits of F. */
#define FLAG_OVERFLOW 1U
#define FLAG_CARRY 2U

/* The indices of the registers that a debugger sees, after those that instructions name. */
enum
{
  INDEX_IP = REG_NONE,
  INDEX_SP,
  INDEX_CF,
  INDEX_F,
  N_REGISTERS,
};

/* What kind of value was pushed at an address. Only the debugger uses it, to show the call
 * stack. */
typedef enum
{
  SLOT_BYTE,
  SLOT_WORD,
  SLOT_RETURN,
} StackSlot;

typedef struct
{
  B32State base;
  guint64 random;
  guint16 x;
  guint16 y;
  guint16 sp;
  guint8 a;
  guint8 b;
  guint8 cf;
  guint8 f;
  guint8 classic;
  guint8 slots[STACK_START - STACK_LIMIT];
  guint8 memory[MEMORY_SIZE];
} State;

static inline void
state_track_screen_write (State *self, guint address)
{
  if (address - SECOND_SCREEN < B32_SCREEN_BYTES && !self->classic)
    self->base.n_screens = 2;
}

/* The members of B32Machine with these names. */
void b32_cpu_reset (B32State *state, const B32Program *program, guint64 seed);
gint64 b32_cpu_get_register (const B32State *state, guint index);
void b32_cpu_set_register (B32State *state, guint index, gint64 value);
gint64 b32_cpu_get_cell (const B32State *state, guint32 address);
void b32_cpu_set_cell (B32State *state, guint32 address, gint64 value);
const guint8 *b32_cpu_get_screen (const B32State *state, guint index);
guint32 b32_cpu_list_stack (const B32State *state, GArray *entries);
guint b32_cpu_format_instruction (const B32State *state, const B32Program *program, guint32 address,
                                  GString *text);
