/* Reads what the user types as a value.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/values.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "debug/condition.h"

gboolean
b32_value_parse (const B32Snapshot *snapshot, const char *text, gint64 *value, GError **error)
{
  g_autoptr (B32Condition) expression = NULL;

  g_return_val_if_fail (snapshot != NULL && text != NULL && value != NULL, FALSE);

  expression = b32_condition_parse (text, snapshot->program, error);
  if (expression == NULL)
    return FALSE;

  *value = b32_condition_evaluate (expression, snapshot->state);
  return TRUE;
}

gboolean
b32_value_parse_address (const B32Snapshot *snapshot, const char *text, guint32 *address,
                         GError **error)
{
  const B32Machine *machine;
  gint64 value;

  g_return_val_if_fail (snapshot != NULL && text != NULL && address != NULL, FALSE);

  machine = snapshot->program->machine;
  if (!b32_value_parse (snapshot, text, &value, error))
    return FALSE;

  if (value < 0 || value >= machine->data_size)
    {
      g_autofree char *last = b32_machine_format_address (machine, machine->data_size - 1);

      g_set_error (error, B32_ERROR, B32_ERROR_BAD_VALUE,
                   _ ("“%s” is outside memory, which ends at %s"), text, last);
      return FALSE;
    }

  *address = (guint32) value;
  return TRUE;
}
