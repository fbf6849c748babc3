/* A set of breakpoints and watchpoints, with the maps that a machine checks as it runs.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/breakpoints-private.h"

#include <string.h>

typedef struct
{
  guint32 address;
  B32Condition *condition;
} Breakpoint;

struct _B32Breakpoints
{
  const B32Machine *machine;
  GArray *breakpoints;
  guint8 *code;
  guint8 *writes;   /* NULL without watchpoints. */
  gint64 temporary; /* The temporary breakpoint's address, marked in @code; or -1. */
};

static void
clear_breakpoint (gpointer data)
{
  Breakpoint *breakpoint = data;

  g_clear_pointer (&breakpoint->condition, b32_condition_unref);
}

B32Breakpoints *
b32_breakpoints_new (const B32Machine *machine)
{
  B32Breakpoints *self;

  g_return_val_if_fail (machine != NULL, NULL);

  self = g_new0 (B32Breakpoints, 1);
  self->machine = machine;
  self->breakpoints = g_array_new (FALSE, FALSE, sizeof (Breakpoint));
  g_array_set_clear_func (self->breakpoints, clear_breakpoint);
  self->code = g_malloc0 (machine->code_size);
  self->temporary = -1;
  return self;
}

void
b32_breakpoints_free (B32Breakpoints *self)
{
  g_return_if_fail (self != NULL);

  g_array_unref (self->breakpoints);
  g_free (self->code);
  g_free (self->writes);
  g_free (self);
}

void
b32_breakpoints_add (B32Breakpoints *self, guint32 address, B32Condition *condition)
{
  Breakpoint breakpoint = { address, NULL };

  g_return_if_fail (self != NULL);

  if (address >= self->machine->code_size)
    return;

  if (condition != NULL)
    breakpoint.condition = b32_condition_ref (condition);
  g_array_append_val (self->breakpoints, breakpoint);
  self->code[address] = 1;
}

void
b32_breakpoints_watch (B32Breakpoints *self, guint32 first, guint32 last)
{
  g_return_if_fail (self != NULL);

  last = MIN (last, self->machine->data_size - 1);
  if (first > last)
    return;

  if (self->writes == NULL)
    self->writes = g_malloc0 (self->machine->data_size);
  memset (self->writes + first, 1, last - first + 1);
}

const B32Machine *
b32_breakpoints_get_machine (const B32Breakpoints *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->machine;
}

B32Traps
b32_breakpoints_get_traps (const B32Breakpoints *self)
{
  gboolean has_code = self->breakpoints->len > 0 || self->temporary >= 0;

  return (B32Traps){ has_code ? self->code : NULL, self->writes, -1 };
}

void
b32_breakpoints_set_temporary (B32Breakpoints *self, gint64 address)
{
  if (self->temporary >= 0)
    self->code[self->temporary] = 0;
  self->temporary = -1;

  if (address >= 0 && address < self->machine->code_size && self->code[address] == 0)
    {
      self->code[address] = 1;
      self->temporary = address;
    }
}

gboolean
b32_breakpoints_is_hit (const B32Breakpoints *self, const B32State *state)
{
  for (guint i = 0; i < self->breakpoints->len; i++)
    {
      const Breakpoint *breakpoint = &g_array_index (self->breakpoints, Breakpoint, i);

      if (breakpoint->address == state->ip &&
          (breakpoint->condition == NULL ||
           b32_condition_evaluate (breakpoint->condition, state) != 0))
        return TRUE;
    }
  return FALSE;
}
