/* The base class of the widgets that show a run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/panel.h"

#include "ui/util/object.h"

typedef struct
{
  B32Debugger *debugger;
  B32Editor *editor; /* Not owned: it is in the same window. */
} B32PanelPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (B32Panel, b32_panel, GTK_TYPE_WIDGET)

enum
{
  PROP_DEBUGGER = 1,
  PROP_EDITOR,
};

B32Debugger *
b32_panel_get_debugger (gpointer self)
{
  g_return_val_if_fail (B32_IS_PANEL (self), NULL);

  return ((B32PanelPrivate *) b32_panel_get_instance_private (self))->debugger;
}

B32Editor *
b32_panel_get_editor (gpointer self)
{
  g_return_val_if_fail (B32_IS_PANEL (self), NULL);

  return ((B32PanelPrivate *) b32_panel_get_instance_private (self))->editor;
}

B32Project *
b32_panel_get_project (gpointer self)
{
  return b32_debugger_get_project (b32_panel_get_debugger (self));
}

B32Snapshot *
b32_panel_get_snapshot (gpointer self)
{
  B32Debugger *debugger = b32_panel_get_debugger (self);

  return debugger != NULL ? b32_debugger_get_snapshot (debugger) : NULL;
}

static void
call (B32Panel *self, void (*method) (B32Panel *self))
{
  if (method != NULL && b32_panel_get_snapshot (self) != NULL)
    method (self);
}

static void
on_frame (B32Panel *self)
{
  call (self, B32_PANEL_GET_CLASS (self)->frame);
}

static void
on_changed (B32Panel *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    call (self, B32_PANEL_GET_CLASS (self)->update);
}

static void
on_announce (B32Panel *self)
{
  call (self, B32_PANEL_GET_CLASS (self)->announce);
}

static void
b32_panel_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (b32_panel_parent_class)->map (widget);
  on_changed (B32_PANEL (widget));
}

static void
b32_panel_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_DEBUGGER)
    g_value_set_object (value, b32_panel_get_debugger (object));
  else if (id == PROP_EDITOR)
    g_value_set_object (value, b32_panel_get_editor (object));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
attach (B32Panel *self, B32Debugger *debugger)
{
  if (B32_PANEL_GET_CLASS (self)->attach != NULL)
    B32_PANEL_GET_CLASS (self)->attach (self);

  B32_CONNECT (debugger, "notify::snapshot", on_frame, self);
  B32_CONNECT (debugger, "changed", on_changed, self);
  B32_CONNECT (debugger, "announce", on_announce, self);
  on_frame (self);
  on_changed (self);
  on_announce (self);
}

static void
b32_panel_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  B32PanelPrivate *priv = b32_panel_get_instance_private (B32_PANEL (object));

  g_return_if_fail (priv->debugger == NULL);

  if (id == PROP_EDITOR)
    priv->editor = g_value_get_object (value);
  else if (id != PROP_DEBUGGER)
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
  else if (g_set_object (&priv->debugger, g_value_get_object (value)))
    attach (B32_PANEL (object), priv->debugger);

  g_object_notify_by_pspec (object, pspec);
}

static void
b32_panel_dispose (GObject *object)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);

  G_OBJECT_CLASS (b32_panel_parent_class)->dispose (object);
}

static void
b32_panel_finalize (GObject *object)
{
  B32PanelPrivate *priv = b32_panel_get_instance_private (B32_PANEL (object));

  g_clear_object (&priv->debugger);

  G_OBJECT_CLASS (b32_panel_parent_class)->finalize (object);
}

static void
b32_panel_class_init (B32PanelClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_panel_get_property;
  object_class->set_property = b32_panel_set_property;
  object_class->dispose = b32_panel_dispose;
  object_class->finalize = b32_panel_finalize;
  GTK_WIDGET_CLASS (klass)->map = b32_panel_map;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);

  g_object_class_install_property (
      object_class, PROP_DEBUGGER,
      g_param_spec_object ("debugger", NULL, NULL, B32_TYPE_DEBUGGER, B32_PARAM_READWRITE));
  g_object_class_install_property (
      object_class, PROP_EDITOR,
      g_param_spec_object ("editor", NULL, NULL, B32_TYPE_EDITOR, B32_PARAM_READWRITE));
}

static void
b32_panel_init (B32Panel *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), gtk_box_layout_new (GTK_ORIENTATION_VERTICAL));
}
