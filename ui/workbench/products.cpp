// The part of the workbench that keeps what is made from a run, and marks it when the run no longer holds.

#include <qgsexpressioncontextutils.h>
#include <qgsproject.h>

#include <QFileInfo>

#include "ui/print/print_layout.h"
#include "ui/run/project_files.h"
#include "ui/workbench/questions.h"
#include "ui/workbench/workbench.h"

namespace surgeline::ui {

std::string Workbench::basis(bool of_run) const {
  return of_run || standing_ == Standing::current ? run_->stamp : token_;
}

const Product* Workbench::product(const std::string& key) const {
  const auto found = products_.find(key);
  return found == products_.end() ? nullptr : &found->second;
}

void Workbench::keep_product(const std::string& key, Product product, const Theme& theme) {
  QgsProject& project = *QgsProject::instance();
  // Two tools that are given one file name cannot both have it.
  std::erase_if(products_, [&](const auto& other) {
    return other.first != key && !product.path.isEmpty() && other.second.path == product.path;
  });
  const Product before = std::exchange(products_[key], std::move(product));
  // A legend may name a limit that has changed since.
  if (!theme.layers.empty()) replace_theme(project, before.path, theme, true);
  show_only(project, products_[key].has_layers ? theme.path : key == "atlas" ? result_path_ : QString());
  mark_layers();
  project.setDirty();
  emit standing_changed();
}

void Workbench::set_amended(const std::string& key, bool amended) {
  const auto found = products_.find(key);
  if (found == products_.end() || std::exchange(found->second.amended, amended) == amended) return;
  mark_layers();
  emit standing_changed();
}

QString Workbench::remark_on(const Product& product) const {
  if (product.basis == "file") return tr("opened from a file");
  if (!product.basis.empty() && product.basis != token_) {
    if (!run_ || product.basis != run_->stamp || standing_ == Standing::outdated) return tr("out of date");
    if (standing_ == Standing::checking) return tr("being checked");
  }
  if (product.amended) return tr("out of date");
  return run_ && product.basis == run_->stamp && standing_ == Standing::foreign ? tr("opened from a file") : QString();
}

void Workbench::mark_layers() {
  QgsProject& project = *QgsProject::instance();
  const bool was_dirty = project.isDirty();
  const QString remark = remark_on({.basis = run_ ? run_->stamp : "lost"});
  mark_theme(project, result_path_, remark);
  for (const auto& entry : products_) mark_theme(project, entry.second.path, remark_on(entry.second));
  const Product* atlas = product("atlas");
  if (atlas != nullptr) mark_print_layouts(project, atlas->path, remark_on(*atlas));
  if (!was_dirty) project.setDirty(false);
}

QString Workbench::output_path(const QString& named, const QString& name) {
  if (named.isEmpty()) return new_project_file(*QgsProject::instance(), name);
  QString path = QFileInfo(named).absoluteFilePath();
  if (QFileInfo::exists(path) && !replaceable_.contains(path) &&
      !ask(&window_, tr("%1 exists. Do you want to replace it?").arg(path), tr("Replace")))
    return {};
  replaceable_.insert(path);
  return path;
}

void Workbench::tidy() {
  if (jobs_.busy()) return;
  QStringList wanted{result_path_};
  for (const auto& entry : products_) wanted << entry.second.path;
  tidy_project_files(*QgsProject::instance(), wanted);
}

}  // namespace surgeline::ui
