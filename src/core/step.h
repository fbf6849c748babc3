/* One step as data: what it read and wrote, and where it went. Whatever explains, traces or checks
 * a run builds on this, once for all machines.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

typedef enum
{
  B32_OPERATION_NOTHING,
  B32_OPERATION_LOAD,  /* From a constant, memory or input, to a register. */
  B32_OPERATION_STORE, /* From a register to memory. */
  B32_OPERATION_COPY,  /* From a register to a register. */
  B32_OPERATION_PUSH,
  B32_OPERATION_POP,

  /* These calculate their first write from their reads. */
  B32_OPERATION_ADD,
  B32_OPERATION_SUBTRACT,
  B32_OPERATION_MULTIPLY,
  B32_OPERATION_DIVIDE, /* A second write is the remainder. */
  B32_OPERATION_REMAINDER,
  B32_OPERATION_AND,
  B32_OPERATION_OR,
  B32_OPERATION_XOR,
  B32_OPERATION_NOT,
  B32_OPERATION_NEGATE,
  B32_OPERATION_RANDOM,
  B32_OPERATION_SHIFT_LEFT,
  B32_OPERATION_SHIFT_RIGHT,
  B32_OPERATION_ROTATE_LEFT,
  B32_OPERATION_ROTATE_RIGHT,

  B32_OPERATION_COMPARE, /* Writes only flags. */
  B32_OPERATION_JUMP,
  B32_OPERATION_CALL,   /* Reads the return address as a constant, and pushes it. */
  B32_OPERATION_RETURN, /* Pops its target. */
  B32_OPERATION_INPUT,
  B32_OPERATION_OUTPUT,
  B32_OPERATION_SLEEP,
  B32_OPERATION_HALT,
} B32Operation;

typedef enum
{
  B32_STORAGE_CONSTANT, /* Part of the instruction. */
  B32_STORAGE_REGISTER,
  B32_STORAGE_MEMORY,
  B32_STORAGE_STACK,  /* A stack that is apart from the memory. */
  B32_STORAGE_DEVICE, /* The keyboard or the terminal. Such an access has no value. */
} B32Storage;

typedef enum
{
  B32_ROLE_DATA,    /* An operand or a result. */
  B32_ROLE_ADDRESS, /* A pointer or an offset: read to form an address, or written to move it on. */
  B32_ROLE_FLAGS,
} B32Role;

typedef struct
{
  B32Storage storage;
  B32Role role;
  guint32 address; /* Of its first cell; or the index of a register or of a place on the stack. */
  guint bits;   /* 0 for a constant that the instruction implies, such as the 1 of an increment. */
  guint32 mask; /* With B32_ROLE_FLAGS, the bits of the register that are meant. */
  gint64 value;
  gint64 previous; /* What a write replaced. */
} B32Access;

#define B32_MAX_ACCESSES 4

struct _B32Step
{
  const B32Instruction *instruction; /* NULL if there is none at @address. */
  B32Operation operation;
  guint32 address;
  guint32 next; /* The IP afterwards. */

  /* Of a jump, a call or a return. */
  guint32 target;
  gboolean is_conditional;
  gboolean is_taken;

  /* Those of one role are in the order of the operands. The IP is never among them. */
  guint n_reads;
  guint n_writes;
  B32Access reads[B32_MAX_ACCESSES];
  B32Access writes[B32_MAX_ACCESSES];
};

/* Runs one step as B32Machine.run() does, and describes it in @step. If the step faults or waits
 * for input, its writes hold the values that they had. Never allocates. */
B32Stop b32_step_run (B32Step *step, B32State *state, const B32Program *program, B32Io *io);

/* The same on a copy of @state that gets no input. @io is set up here, and holds any fault. */
B32Stop b32_step_preview (B32Step *step, const B32State *state, const B32Program *program,
                          B32Io *io);

/* The read or write number @index, from 0, among those with @role; NULL if there is none. */
const B32Access *b32_step_get_read (const B32Step *self, B32Role role, guint index);
const B32Access *b32_step_get_write (const B32Step *self, B32Role role, guint index);

/* For B32Machine.decode(). */

static inline void
b32_step_add_read (B32Step *self, B32Access access)
{
  self->reads[self->n_reads++] = access;
}

static inline void
b32_step_add_write (B32Step *self, B32Access access)
{
  self->writes[self->n_writes++] = access;
}

/* Something that the step reads and then changes. */
static inline void
b32_step_add_update (B32Step *self, B32Access access)
{
  b32_step_add_read (self, access);
  b32_step_add_write (self, access);
}

static inline B32Access
b32_access_constant (gint64 value, guint bits)
{
  return (B32Access){ B32_STORAGE_CONSTANT, B32_ROLE_DATA, 0, bits, .value = value };
}

static inline B32Access
b32_access_register (guint index, B32Role role)
{
  return (B32Access){ B32_STORAGE_REGISTER, role, index };
}

static inline B32Access
b32_access_flags (guint index, guint32 mask)
{
  return (B32Access){ B32_STORAGE_REGISTER, B32_ROLE_FLAGS, index, .mask = mask };
}

static inline B32Access
b32_access_memory (guint32 address, guint bits)
{
  return (B32Access){ B32_STORAGE_MEMORY, B32_ROLE_DATA, address, bits };
}

static inline B32Access
b32_access_device (void)
{
  return (B32Access){ B32_STORAGE_DEVICE, B32_ROLE_DATA };
}
