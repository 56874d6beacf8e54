<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is google-java-format's job and null safety the compiler's; this holds the rest. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="350"/></module>
  <module name="JavadocPackage"><property name="id" value="production"/></module>
  <module name="RegexpSingleline">
    <property name="id" value="nonNullByDefault"/>
    <property name="format" value="^@NonNullByDefault$"/>
    <property name="minimum" value="1"/>
    <property name="maximum" value="1"/>
    <property name="message" value="Every package is @NonNullByDefault."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="nonNullByDefault"/>
    <property name="files" value="(?&lt;!package-info)\.java$|[\\/]tests[\\/](org\.beamstep|bench)"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="production"/>
    <property name="files" value="[\\/]tests[\\/](org\.beamstep|bench)|[\\/]releng[\\/](codegen|lint)[\\/]"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="IllegalImport"><property name="id" value="production"/>
      <property name="regexp" value="true"/>
      <property name="illegalPkgs" value="org\.eclipse\..*\.internal"/>
    </module>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="OuterTypeFilename"/>
    <module name="ModifierOrder"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="UpperEll"/>
    <module name="ArrayTypeStyle"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="FallThrough"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="MethodLength"><property name="max" value="80"/></module>
    <module name="TodoComment"><property name="format" value="\b(TODO|FIXME)\b"/></module>
    <module name="MissingJavadocType"><property name="id" value="production"/>
      <property name="tokens" value="CLASS_DEF,INTERFACE_DEF"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.printStackTrace\(\)"/>
      <property name="message" value="Report or log the failure instead of printing a stack trace."/>
    </module>
  </module>
</module>
