{{- if .Values.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "runoff.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "runoff.selector" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
  # A rule without peers would let everyone in, so an empty list gets no rule.
  ingress:
    {{- range $port, $peers := dict "http" .Values.networkPolicy.from "management" .Values.networkPolicy.managementFrom }}
    {{- with $peers }}
    - ports:
        - port: {{ $port }}
      from:
        {{- toYaml . | nindent 8 }}
    {{- end }}
    {{- end }}
  {{- if .Values.networkPolicy.egress }}
  egress:
    {{- toYaml .Values.networkPolicy.egress | nindent 4 }}
  {{- else if or .Values.auth.issuerUri .Values.auth.jwkSetUri }}
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
        {{- $ports := list "443" }}
        {{- range compact (list .Values.auth.issuerUri .Values.auth.jwkSetUri) }}
        {{- $address := urlParse . }}
        {{- $standard := ternary "80" "443" (eq $address.scheme "http") }}
        {{- $ports = append $ports (regexFind ":[0-9]+$" $address.host | trimPrefix ":" | default $standard) }}
        {{- end }}
        {{- range uniq $ports }}
        - {port: {{ . }}, protocol: TCP}
        {{- end }}
  {{- end }}
{{- end }}
