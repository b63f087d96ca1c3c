package bravo.mt.pipeline.plan;

import bravo.mt.config.plugin.RecordAccess;

/** Lets the module that binds settings into the packages that plugins open to {@code bravo.mt.pipeline}. */
public final class PluginPackageOpener implements RecordAccess.PackageOpener {
    @Override
    public void open(Class<?> type, Module to) {
        if (type.getModule().isOpen(type.getPackageName(), PluginPackageOpener.class.getModule())) {
            type.getModule().addOpens(type.getPackageName(), to);
        }
    }
}
