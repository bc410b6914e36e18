<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="measures" name="Measures of a sweep" schema="schema/measures.exsd"/>
</plugin>
