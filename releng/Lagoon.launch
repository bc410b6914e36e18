<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.lagoon.ui.product"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-lagoon"/>
  <booleanAttribute key="default" value="false"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <setAttribute key="selected_features">
    <setEntry value="org.lagoon.feature:default"/>
  </setAttribute>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="automaticValidate" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="org.eclipse.jdt.launching.JRE_CONTAINER" value="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-25"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="&quot;@${workspace_loc:/org.lagoon.feature/rootfiles/bin/jvm.options}&quot; --add-exports=java.base/jdk.internal.module=ALL-UNNAMED"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <booleanAttribute key="org.eclipse.jdt.launching.ATTR_USE_START_ON_FIRST_THREAD" value="true"/>
</launchConfiguration>
