/* Keeps breakpoints by line and watchpoints by label, and turns them into addresses.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/breakpoint-manager.h"

#include "ui/util/list-store.h"
#include "ui/util/object.h"

struct _B32BreakpointManager
{
  GObject parent_instance;

  B32Document *document;
  B32Program *program;
  /* By line identity. It also holds those of deleted lines, which undo may bring back. */
  GHashTable *breakpoints;
  GPtrArray *watchpoints;
  GListStore *items;
};

G_DEFINE_FINAL_TYPE (B32BreakpointManager, b32_breakpoint_manager, G_TYPE_OBJECT)

enum
{
  PROP_ITEMS = 1
};

static guint changed_signal;

/* NULL if there is no such line. */
static gpointer
get_key (B32BreakpointManager *self, guint line)
{
  const GArray *ids = b32_document_get_line_ids (self->document);

  return line < ids->len ? GUINT_TO_POINTER (g_array_index (ids, guint, line)) : NULL;
}

static void
update_items (B32BreakpointManager *self)
{
  g_autoptr (GPtrArray) items = g_ptr_array_new ();
  guint n_lines = b32_document_get_line_ids (self->document)->len;

  for (guint line = 0; line < n_lines && items->len < g_hash_table_size (self->breakpoints); line++)
    {
      B32Breakpoint *breakpoint = g_hash_table_lookup (self->breakpoints, get_key (self, line));

      if (breakpoint != NULL)
        {
          b32_breakpoint_update (breakpoint, line, self->program);
          g_ptr_array_add (items, breakpoint);
        }
    }

  for (guint i = 0; i < self->watchpoints->len; i++)
    b32_breakpoint_update (self->watchpoints->pdata[i], 0, self->program);
  g_ptr_array_extend (items, self->watchpoints, NULL, NULL);
  b32_list_store_assign (self->items, items);
}

static void
emit_changed (B32BreakpointManager *self)
{
  update_items (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_lines_moved (B32BreakpointManager *self)
{
  if (g_hash_table_size (self->breakpoints) > 0)
    emit_changed (self);
}

void
b32_breakpoint_manager_set_program (B32BreakpointManager *self, B32Program *program)
{
  g_return_if_fail (B32_IS_BREAKPOINT_MANAGER (self));
  g_return_if_fail (program != NULL);

  b32_program_ref (program);
  g_clear_pointer (&self->program, b32_program_unref);
  self->program = program;
  update_items (self);
}

GListModel *
b32_breakpoint_manager_get_items (B32BreakpointManager *self)
{
  g_return_val_if_fail (B32_IS_BREAKPOINT_MANAGER (self), NULL);

  return G_LIST_MODEL (self->items);
}

B32Breakpoint *
b32_breakpoint_manager_lookup (B32BreakpointManager *self, guint line)
{
  g_return_val_if_fail (B32_IS_BREAKPOINT_MANAGER (self), NULL);

  return g_hash_table_lookup (self->breakpoints, get_key (self, line));
}

void
b32_breakpoint_manager_set_condition (B32BreakpointManager *self, guint line, const char *condition)
{
  g_return_if_fail (B32_IS_BREAKPOINT_MANAGER (self));

  if (get_key (self, line) == NULL)
    return;

  g_hash_table_insert (self->breakpoints, get_key (self, line), b32_breakpoint_new (condition));
  emit_changed (self);
}

void
b32_breakpoint_manager_toggle (B32BreakpointManager *self, guint line)
{
  g_return_if_fail (B32_IS_BREAKPOINT_MANAGER (self));

  if (g_hash_table_remove (self->breakpoints, get_key (self, line)))
    emit_changed (self);
  else
    b32_breakpoint_manager_set_condition (self, line, NULL);
}

void
b32_breakpoint_manager_watch (B32BreakpointManager *self, const B32Program *program, guint32 first,
                              guint32 n_cells)
{
  g_return_if_fail (B32_IS_BREAKPOINT_MANAGER (self));

  for (guint i = 0; i < self->watchpoints->len; i++)
    if (b32_breakpoint_get_address (self->watchpoints->pdata[i], program) == first &&
        b32_breakpoint_get_n_cells (self->watchpoints->pdata[i]) == n_cells)
      return;

  g_ptr_array_add (self->watchpoints, b32_breakpoint_new_watchpoint (program, first, n_cells));
  emit_changed (self);
}

void
b32_breakpoint_manager_remove (B32BreakpointManager *self, B32Breakpoint *breakpoint)
{
  int line;

  g_return_if_fail (B32_IS_BREAKPOINT_MANAGER (self));
  g_return_if_fail (B32_IS_BREAKPOINT (breakpoint));

  line = b32_breakpoint_get_line (breakpoint);
  if (line >= 0)
    g_hash_table_remove (self->breakpoints, get_key (self, (guint) line));
  else
    g_ptr_array_remove (self->watchpoints, breakpoint);
  emit_changed (self);
}

void
b32_breakpoint_manager_clear_watchpoints (B32BreakpointManager *self)
{
  g_return_if_fail (B32_IS_BREAKPOINT_MANAGER (self));

  g_ptr_array_set_size (self->watchpoints, 0);
  emit_changed (self);
}

static void
resolve_breakpoint (B32Breakpoint *breakpoint, const B32Program *program, B32LineMap *lines,
                    B32Breakpoints *addresses)
{
  const char *text = b32_breakpoint_get_condition (breakpoint);
  const B32Line *code =
      b32_line_map_find_code (lines, program, (guint) b32_breakpoint_get_line (breakpoint));
  /* A condition that edits have made invalid stops every time, so that the user notices it. */
  g_autoptr (B32Condition) condition =
      text != NULL ? b32_condition_parse (text, program, NULL) : NULL;

  if (code != NULL)
    b32_breakpoints_add (addresses, code->address, condition);
}

static void
resolve_watchpoint (B32Breakpoint *watchpoint, const B32Program *program, B32Breakpoints *addresses)
{
  guint32 first = b32_breakpoint_get_address (watchpoint, program);
  guint32 size = program->machine->data_size;

  if (first < size)
    b32_breakpoints_watch (addresses, first,
                           MIN (first + b32_breakpoint_get_n_cells (watchpoint), size) - 1);
}

B32Breakpoints *
b32_breakpoint_manager_resolve (B32BreakpointManager *self, const B32Program *program,
                                B32LineMap *lines)
{
  B32Breakpoints *addresses;

  g_return_val_if_fail (B32_IS_BREAKPOINT_MANAGER (self), NULL);
  g_return_val_if_fail (program != NULL && B32_IS_LINE_MAP (lines), NULL);

  addresses = b32_breakpoints_new (program->machine);
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->items)); i++)
    {
      g_autoptr (B32Breakpoint) item = g_list_model_get_item (G_LIST_MODEL (self->items), i);

      if (b32_breakpoint_get_line (item) >= 0)
        resolve_breakpoint (item, program, lines, addresses);
      else
        resolve_watchpoint (item, program, addresses);
    }

  return addresses;
}

static void
b32_breakpoint_manager_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_ITEMS)
    g_value_set_object (value, B32_BREAKPOINT_MANAGER (object)->items);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_breakpoint_manager_finalize (GObject *object)
{
  B32BreakpointManager *self = B32_BREAKPOINT_MANAGER (object);

  g_object_unref (self->document);
  g_clear_pointer (&self->program, b32_program_unref);
  g_hash_table_unref (self->breakpoints);
  g_ptr_array_unref (self->watchpoints);
  g_object_unref (self->items);

  G_OBJECT_CLASS (b32_breakpoint_manager_parent_class)->finalize (object);
}

static void
b32_breakpoint_manager_class_init (B32BreakpointManagerClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_breakpoint_manager_get_property;
  object_class->finalize = b32_breakpoint_manager_finalize;

  g_object_class_install_property (
      object_class, PROP_ITEMS,
      g_param_spec_object ("items", NULL, NULL, G_TYPE_LIST_STORE, B32_PARAM_READABLE));
  changed_signal = g_signal_new ("changed", B32_TYPE_BREAKPOINT_MANAGER, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
b32_breakpoint_manager_init (B32BreakpointManager *self)
{
  self->breakpoints = g_hash_table_new_full (NULL, NULL, NULL, g_object_unref);
  self->watchpoints = g_ptr_array_new_with_free_func (g_object_unref);
  self->items = g_list_store_new (B32_TYPE_BREAKPOINT);
}

B32BreakpointManager *
b32_breakpoint_manager_new (B32Document *document)
{
  B32BreakpointManager *self;

  g_return_val_if_fail (B32_IS_DOCUMENT (document), NULL);

  self = g_object_new (B32_TYPE_BREAKPOINT_MANAGER, NULL);
  self->document = g_object_ref (document);
  B32_CONNECT (document, "lines-moved", on_lines_moved, self);
  return self;
}
